import { startServer } from '@rat/language/server';
import { fileURLToPath } from 'node:url';

export function lspCommand(version: string): void {
  startServer({ workerFile: fileURLToPath(new URL('worker.js', import.meta.url)), version });
}
