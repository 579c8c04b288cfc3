import { CommanderError } from 'commander';
import { invalidJson, placelessJson } from './json/result.js';
import { complain, endOnFailedOutput, printJson } from './output.js';
import { runProgram } from './program.js';
import { Refusal } from './refusal.js';
import { EXIT_CODES } from './status.js';

const args = process.argv.slice(2);

endOnFailedOutput();
runProgram(args).then(
  (code) => (process.exitCode = code),
  (error: unknown) => (process.exitCode = reportFailure(error)),
);

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError && error.exitCode === 0) return 0;
  const failure = describe(error);
  const status = failure.code === 'internal' ? 'stopped' : 'invalid';
  // The arguments may be what failed to parse, so the flag is looked for by hand.
  if (args.includes('--json')) printJson({ ...invalidJson([placelessJson(failure)]), status });
  else complain(failure.message);
  return EXIT_CODES[status];
}

function describe(error: unknown): { code: string; message: string } {
  if (error instanceof Refusal) return error;
  if (error instanceof CommanderError) {
    const said = error.code === 'commander.help' ? 'a command is needed' : error.message;
    const sentence = said
      .replace(/^error: /, '')
      .replace(/\n\((.*)\)/, '. $1')
      .replace(/(?<![.?])$/, '.');
    return { code: 'usage', message: `${sentence[0].toUpperCase()}${sentence.slice(1)} See rat --help.` };
  }
  return { code: 'internal', message: `RAT itself failed, which is a bug: ${String(error)}` };
}
