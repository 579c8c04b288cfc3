import { decodeModel, encodeText, format, MAX_MODEL_BYTES } from '@rat/language';
import { isStdin, readInput } from '../input.js';
import { complain, printDiagnostics } from '../output.js';
import { Refusal } from '../refusal.js';
import { EXIT_CODES } from '../status.js';
import { printable } from '../text/cells.js';
import { writeFile } from '../write-file.js';

const WOULD_CHANGE = 1;

export async function formatCommand(
  paths: readonly string[],
  { check = false }: { check?: boolean },
): Promise<number> {
  let exitCode = 0;
  for (const path of paths) {
    try {
      exitCode = Math.max(exitCode, await formatFile(path, check));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      complain(error.message);
      exitCode = EXIT_CODES.invalid;
    }
  }
  return exitCode;
}

async function formatFile(path: string, check: boolean): Promise<number> {
  const { name, bytes } = await readInput(path, MAX_MODEL_BYTES);
  const decoded = decodeModel(bytes);
  if ('diagnostics' in decoded) {
    printDiagnostics({ name, text: '' }, decoded.diagnostics);
    return EXIT_CODES.invalid;
  }
  const formatted = format(decoded.text);
  if ('diagnostics' in formatted) {
    printDiagnostics({ name, text: decoded.text }, formatted.diagnostics);
    return EXIT_CODES.invalid;
  }

  const changed = formatted.text !== decoded.text;
  if (check) {
    if (changed) process.stdout.write(`${printable(name)} is not formatted.\n`);
    return changed ? WOULD_CHANGE : 0;
  }
  const encoded = encodeText(formatted.text, decoded.encoding);
  if (!encoded)
    throw new Refusal('unwritable-file', `Cannot write ${name} in its encoding, ${decoded.encoding.name}.`);
  if (isStdin(path)) {
    process.stdout.write(encoded);
  } else if (changed) {
    await writeFile(path, encoded);
    process.stdout.write(`Formatted ${printable(name)}.\n`);
  }
  return 0;
}
