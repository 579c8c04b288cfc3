import type { Diagnostic } from '@rat/core';
import { decodeModel, loadModel, MAX_MODEL_BYTES, type LoadedModel } from '@rat/language';
import { fileHost } from '@rat/language/file-host';
import { readInput } from './input.js';
import { Refusal } from './refusal.js';

export interface ModelFile extends Pick<
  LoadedModel,
  'model' | 'params' | 'sweeps' | 'diagnostics' | 'analyze'
> {
  readonly name: string;
  readonly directory: string;
  readonly text: string;
}

export async function openModel(path: string): Promise<ModelFile> {
  const { name, directory, bytes } = await readInput(path, MAX_MODEL_BYTES);
  if (/\.(csv|tsv|xlsx)$/i.test(name)) {
    throw new Refusal(
      'usage',
      `${name} is a table, not a model. Use rat fit, or name it in a model's fit(data: …).`,
    );
  }
  const decoded = decodeModel(bytes);
  if ('diagnostics' in decoded) return notText(name, directory, decoded.diagnostics);
  const loaded = await loadModel(decoded.text, { host: fileHost(directory) });
  const { model, params, sweeps, diagnostics } = loaded;
  return {
    name,
    directory,
    text: decoded.text,
    model,
    params,
    sweeps,
    diagnostics,
    analyze: (options) => loaded.analyze(options),
  };
}

function notText(name: string, directory: string, diagnostics: readonly Diagnostic[]): ModelFile {
  const analysis = { params: [], sweeps: [], fits: [], diagnostics };
  return { name, directory, text: '', ...analysis, analyze: () => analysis };
}
