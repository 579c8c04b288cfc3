import { causeOf } from '@rat/files';
import { createReadStream, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from './refusal.js';

const STDIN = '-';

export interface Input {
  /** As messages show it. */
  readonly name: string;
  /** Where the paths that it names start. */
  readonly directory: string;
  readonly bytes: Uint8Array;
}

export function isStdin(path: string): boolean {
  return path === STDIN;
}

export function inputName(path: string): string {
  return isStdin(path) ? '<stdin>' : path;
}

/** A path by which to tell the file, which standard input may have been redirected from. */
export function inputPath(path: string): string {
  return isStdin(path) ? '/dev/stdin' : path;
}

/** Reads a file, or standard input for `-`. A stream of no known length is given up once it passes the limit. */
export async function readInput(path: string, maxBytes: number): Promise<Input> {
  const name = inputName(path);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (!isStdin(path) && statSync(path).size > maxBytes) throw tooLarge(maxBytes);
    const stream: AsyncIterable<Buffer> = isStdin(path)
      ? process.stdin
      : createReadStream(path, { highWaterMark: 2 ** 20 });
    for await (const chunk of stream) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge(maxBytes);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new Refusal('unreadable-file', `Cannot read ${name}: ${causeOf(error)}.`);
  }
  return { name, directory: dirname(path), bytes: Buffer.concat(chunks) };
}

function tooLarge(maxBytes: number): Error {
  return new Error(`it is larger than the limit of ${maxBytes / 2 ** 20} MiB`);
}
