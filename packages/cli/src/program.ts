import { Command, Option } from 'commander';
import { version } from '../../../package.json';
import type { ExportFlags } from './commands/export.js';
import type { FitFlags } from './commands/fit.js';
import type { SolveFlags } from './commands/solve.js';
import { ALL_FLAG, JSON_FLAG, SET_FLAG, type OutputFlags, type SetFlags } from './flags.js';

const MODEL = 'a .rat file, or - for standard input';
const MODELS = '.rat files, or - for standard input';

const EPILOGUE = `
Examples:
  rat solve shop.rat --set budget=12
  rat export shop.rat --to html -o report.html
  rat fit bugs.csv --component Payments

Exit status: 0 done, 1 infeasible or unbounded, 2 invalid input or usage, 3 stopped without a proof.`;

/** Runs a command and gives its exit status. Each command's code is loaded only when it runs. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let exitCode = 0;
  const program = new Command('rat')
    .description(
      'Finds the least testing that meets every reliability target, or the most reliable system that a budget buys.',
    )
    .version(version)
    .addHelpText('after', EPILOGUE)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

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
    .addOption(ALL_FLAG)
    .action(async (files: string[], flags: OutputFlags) => {
      exitCode = await (await import('./commands/check.js')).checkCommand(files, flags);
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
    .description('write the problem, the plan or the report')
    .argument('<file>', MODEL)
    .addOption(
      new Option('--to <format>', 'what to write')
        .choices(['ampl', 'nl', 'csv', 'html', 'markdown', 'ics', 'mermaid'])
        .makeOptionMandatory(),
    )
    .option('-o, --output <path>', 'where to write it (default: standard output)')
    .addOption(SET_FLAG)
    .action(async (file: string, flags: ExportFlags) => {
      exitCode = await (await import('./commands/export.js')).exportCommand(file, flags);
    });

  program
    .command('fit')
    .description('fit growth models to failure data, and rank them')
    .argument('<data>', 'a CSV, TSV or xlsx file, or - for standard input')
    .addOption(JSON_FLAG)
    .option('--family <name>', 'fit this family alone')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--component <name>', "the component, in a tracker's export")
    .option('--layout <layout>', 'gaps, times, counts, cumulativeCounts or tracker (default: detected)')
    .option('--dates <order>', 'dayFirst, monthFirst or yearFirst, where the file leaves it open')
    .option('--until <end>', 'where observation ends: a number, a time or a date')
    .option('--unit <unit>', "the unit of the file's times")
    .action(async (data: string, flags: FitFlags) => {
      exitCode = await (await import('./commands/fit.js')).fitCommand(data, flags);
    });

  program
    .command('format')
    .description('lay files out as the editor does, in place')
    .argument('<files...>', MODELS)
    .option('--check', 'write nothing; exit with 1 if a file would change')
    .action(async (files: string[], flags: { check?: boolean }) => {
      exitCode = await (await import('./commands/format.js')).formatCommand(files, flags);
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
