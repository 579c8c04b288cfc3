import { Command, Option } from 'commander';
import { version } from '../../../package.json';
import type { CheckFlags } from './commands/check.js';
import type { ExportFlags } from './commands/export.js';
import type { FitFlags } from './commands/fit.js';
import type { InitFlags } from './commands/init.js';
import type { SolveFlags } from './commands/solve.js';
import {
  addPeriod,
  ALL_FLAG,
  DATA_FLAGS,
  JSON_FLAG,
  OUTPUT_FLAG,
  parseChance,
  SET_FLAG,
  type OutputFlags,
  type SetFlags,
} from './flags.js';
import { expandWildcards } from './wildcards.js';

const MODEL = 'a .rat file, or - for standard input';
const MODELS = '.rat files, or - for standard input';
const DATA = 'the parts of one export, as CSV, TSV, xlsx or JSON';

const EPILOGUE = `
Examples:
  rat init bugs.csv --release 2.0 -o shop.rat
  rat solve shop.rat --set budget=12
  rat export shop.rat --to html -o report.html
  rat check shop.rat --min-chance 80%
  rat fit bugs.csv --component Payments

Exit status: 0 done, 1 infeasible, unbounded or below --min-chance,
2 invalid input or usage, 3 stopped without a proof.`;

/** Runs a command and gives its exit status. Each command's code is loaded only when it runs. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let exitCode = 0;
  const program = new Command('rat')
    .description('Finds where testing time should go, who tests what, and when you can ship.')
    .version(version)
    .addHelpText('after', EPILOGUE)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  withDataFlags(program.command('init'))
    .description("draft a model from a tracker's export or a failure log")
    .argument('<files...>', DATA)
    .addOption(OUTPUT_FLAG)
    .option('--force', 'replace a model that is there already')
    .action(async (files: string[], flags: InitFlags) => {
      exitCode = await (await import('./commands/init.js')).initCommand(await expandWildcards(files), flags);
    });

  program
    .command('solve')
    .description('find the best plan')
    .argument('<file>', MODEL)
    .addOption(JSON_FLAG)
    .addOption(SET_FLAG)
    .addOption(ALL_FLAG)
    .option('--timing', 'also say how long loading and solving took')
    .action(async (file: string, flags: SolveFlags) => {
      exitCode = await (await import('./commands/solve.js')).solveCommand(file, flags);
    });

  program
    .command('check')
    .description("show the editor's errors and warnings, conflicts included")
    .argument('<files...>', MODELS)
    .addOption(JSON_FLAG)
    .addOption(SET_FLAG)
    .addOption(ALL_FLAG)
    .addOption(
      new Option('--format <format>', 'github writes annotations for GitHub Actions')
        .choices(['text', 'github'])
        .conflicts('json'),
    )
    .option(
      '--min-chance <chance>',
      'fail where the chance that all targets hold is below this, such as 80%',
      parseChance,
    )
    .action(async (files: string[], flags: CheckFlags) => {
      exitCode = await (
        await import('./commands/check.js')
      ).checkCommand(await expandWildcards(files), flags);
    });

  program
    .command('sweep')
    .description("run the file's sweeps")
    .argument('<file>', MODEL)
    .addOption(JSON_FLAG)
    .addOption(SET_FLAG)
    .option('--all', 'give every component a column')
    .action(async (file: string, flags: OutputFlags & SetFlags) => {
      exitCode = await (await import('./commands/sweep.js')).sweepCommand(file, flags);
    });

  program
    .command('export')
    .description('write the report, the plan, the schedule or the problem')
    .argument('<file>', MODEL)
    .addOption(
      new Option('--to <format>', "what to write; by default, what the output's extension says").choices([
        'ampl',
        'nl',
        'csv',
        'html',
        'markdown',
        'ics',
        'mermaid',
      ]),
    )
    .addOption(OUTPUT_FLAG)
    .addOption(SET_FLAG)
    .action(async (file: string, flags: ExportFlags) => {
      exitCode = await (await import('./commands/export.js')).exportCommand(file, flags);
    });

  withDataFlags(program.command('fit'))
    .description('forecast failures from failure data, and rank growth models on it')
    .argument('<files...>', `${DATA}, or - for standard input`)
    .option('--family <name>', 'use this family alone, or "best", in place of the forecast')
    .option(
      '--forecast <from:to>',
      "forecast the failures between two times on the data's clock; may be repeated",
      addPeriod,
    )
    .addOption(JSON_FLAG)
    .action(async (files: string[], flags: FitFlags) => {
      exitCode = await (await import('./commands/fit.js')).fitCommand(await expandWildcards(files), flags);
    });

  program
    .command('format')
    .description('lay files out as the editor does, in place')
    .argument('<files...>', MODELS)
    .option('--check', 'write nothing; exit with 1 if a file would change')
    .action(async (files: string[], flags: { check?: boolean }) => {
      exitCode = await (
        await import('./commands/format.js')
      ).formatCommand(await expandWildcards(files), flags);
    });

  program
    .command('lsp')
    .description('run the language server, for any editor')
    .option('--stdio', 'talk on standard input and output (the default)')
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => (await import('./commands/lsp.js')).lspCommand(version));

  await program.parseAsync(args, { from: 'user' });
  return exitCode;
}

function withDataFlags(command: Command): Command {
  return DATA_FLAGS.reduce((extended, flag) => extended.addOption(flag), command);
}
