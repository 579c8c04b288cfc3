import { loadModel } from '@rat/language';
import { fileHost } from '@rat/language/file-host';
import type { Result, SolveOptions } from '../library.js';
import { invalidJson, placelessJson, resultJson } from './json/result.js';
import { Refusal } from './refusal.js';
import { overridesOf } from './settings.js';

export async function solve(
  text: string,
  { set, directory = '.' }: SolveOptions<number | string> = {},
): Promise<Result> {
  if (typeof text !== 'string') throw new TypeError("solve takes a model's text, as a string.");
  // A file read as UTF-8 still has its byte-order mark.
  const loaded = await loadModel(text.replace(/^\ufeff/, ''), { host: fileHost(directory) });
  try {
    return resultJson(loaded.analyze({ set: overridesOf(set, loaded) }));
  } catch (error) {
    if (error instanceof Refusal) return invalidJson([placelessJson(error)]);
    throw error;
  }
}
