import { loadModel } from '@rat/language';
import { fileHost } from '@rat/language/file-host';
import type { Result, SolveOptions } from '../library.js';
import { resultJson } from './json/result.js';

export async function solve(text: string, { set, directory = '.' }: SolveOptions = {}): Promise<Result> {
  if (typeof text !== 'string') throw new TypeError("solve takes a model's text, as a string.");
  // A file read as UTF-8 still has its byte-order mark.
  const loaded = await loadModel(text.replace(/^\ufeff/, ''), { host: fileHost(directory) });
  return resultJson(loaded.analyze({ set }));
}
