import { exportsOf } from '../../model/data-exports.js';
import type { Evaluator } from '../../model/evaluator.js';
import type { DataHost } from '../api.js';
import type { Fits } from './fit-exports.js';

export type { Fits };

/** Only a param in a `data` declaration or a `fit(…)` changes the fits; other values get them from the cache. */
export type Fitter = (values: Evaluator, checkpoint?: () => void) => Fits;

/** Reads the data. The fitting package is loaded only for a model that needs it, which keeps start-up short. */
export async function fitterOf({ outline, unit }: Evaluator, host?: DataHost): Promise<Fitter> {
  const exports = exportsOf(outline);
  if (exports.length === 0)
    return () => ({ unit, curves: new Map(), data: [], problems: [], planWarnings: () => [] });
  const [{ fitExports }, contents] = await Promise.all([
    import('./fit-exports.js'),
    readEachOnce(
      exports.flatMap(({ files }) => files.map(({ path }) => path)),
      host,
    ),
  ]);
  return (values, checkpoint) => fitExports(exports, contents, values, checkpoint);
}

/** Each path's bytes, or the reason that it has none. */
async function readEachOnce(
  paths: readonly string[],
  host?: DataHost,
): Promise<Map<string, Uint8Array | Error>> {
  const contents = new Map<string, Uint8Array | Error>();
  for (const path of new Set(paths)) {
    const content = await host
      ?.read(path)
      .catch((reason: unknown) => (reason instanceof Error ? reason : new Error(String(reason))));
    contents.set(path, content ?? new Error('This model has no folder to read data files from.'));
  }
  return contents;
}
