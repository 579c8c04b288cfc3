import type { Diagnostic } from '@rat/core';
import { decodeModel, loadModel, MAX_MODEL_BYTES, type LoadedModel } from '@rat/language';
import { fileHost } from '@rat/language/file-host';
import { readInput } from './input.js';

export interface ModelFile extends Pick<
  LoadedModel,
  'model' | 'params' | 'sweeps' | 'diagnostics' | 'analyze'
> {
  readonly name: string;
  readonly text: string;
}

export async function openModel(path: string): Promise<ModelFile> {
  const { name, directory, bytes } = await readInput(path, MAX_MODEL_BYTES);
  const decoded = decodeModel(bytes);
  if ('diagnostics' in decoded) return notText(name, decoded.diagnostics);
  const loaded = await loadModel(decoded.text, { host: fileHost(directory) });
  const { model, params, sweeps, diagnostics } = loaded;
  return {
    name,
    text: decoded.text,
    model,
    params,
    sweeps,
    diagnostics,
    analyze: (options) => loaded.analyze(options),
  };
}

function notText(name: string, diagnostics: readonly Diagnostic[]): ModelFile {
  const analysis = { params: [], sweeps: [], fits: [], diagnostics };
  return { name, text: '', ...analysis, analyze: () => analysis };
}
