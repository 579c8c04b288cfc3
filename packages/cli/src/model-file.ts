import type { Diagnostic } from '@rat/core';
import { decodeModel, loadModel, MAX_MODEL_BYTES, type LoadedModel } from '@rat/language';
import { fileHost } from '@rat/language/file-host';
import { resolve } from 'node:path';
import { isStdin, readInput, type Input } from './input.js';
import { Refusal } from './refusal.js';

export interface ModelFile extends LoadedModel, Pick<Input, 'name' | 'directory'> {
  readonly text: string;
}

export async function openModel(path: string): Promise<ModelFile> {
  const { name, directory, bytes } = await readInput(path, MAX_MODEL_BYTES);
  if (/\.(csv|tsv|xlsx)$/i.test(name)) {
    throw new Refusal(
      'usage',
      `${name} is a table, not a model. Use rat fit to look at it, or rat init to draft a model of it.`,
    );
  }
  const decoded = decodeModel(bytes);
  if ('diagnostics' in decoded) return { name, directory, text: '', ...notText(decoded.diagnostics) };
  const options = { host: fileHost(directory), path: isStdin(path) ? undefined : resolve(path) };
  return { name, directory, text: decoded.text, ...(await loadModel(decoded.text, options)) };
}

function notText(diagnostics: readonly Diagnostic[]): LoadedModel {
  const analysis = { params: [], sweeps: [], fits: [], texts: [], dataFiles: [], diagnostics };
  return {
    ...analysis,
    analyze: () => analysis,
    sourceMap: () => ({ sources: [], applications: [], limits: [] }),
  };
}
