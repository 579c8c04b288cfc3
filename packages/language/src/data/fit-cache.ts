import type { Growth, TimeUnit } from '@rat/core';
import { DataError, fitData, readHistory, type FitOptions, type FittedData } from '@rat/fitting';

export interface Fitted {
  readonly data: FittedData;
  readonly draws: readonly Growth[];
  /** Null where neither the file nor the call says what its times are in. */
  readonly ownUnit: () => TimeUnit | null;
}

interface Entry {
  bytes: Uint8Array;
  readonly result: Fitted | DataError;
}

/** Entries beyond those of the model being loaded: enough for a few more open models, and for undoing an edit. */
const SPARE_ENTRIES = 64;

/** Least recently used first. Two models in different folders may name different files by one path. */
const entries = new Map<string, Entry[]>();
const VERSIONS_PER_KEY = 2;

/** Fits anew only where the bytes or the options differ from those of an earlier call. */
export function cachedFit(path: string, bytes: Uint8Array, options: FitOptions): Fitted | DataError {
  const key = JSON.stringify([path, Object.entries(options).sort()]);
  const versions = entries.get(key) ?? [];
  const entry = versions.find((known) => areEqual(known.bytes, bytes)) ?? {
    bytes,
    result: fit(path, bytes, options),
  };
  entry.bytes = bytes;
  entries.delete(key);
  entries.set(key, [entry, ...versions.filter((other) => other !== entry)].slice(0, VERSIONS_PER_KEY));
  return entry.result;
}

export function trimCache(inUse: number): void {
  for (const key of entries.keys()) {
    if (entries.size > inUse + SPARE_ENTRIES) entries.delete(key);
  }
}

function fit(path: string, bytes: Uint8Array, options: FitOptions): Fitted | DataError {
  try {
    let known: { readonly unit: TimeUnit | null } | undefined;
    const ownUnit = (): TimeUnit | null =>
      (known ??= readHistory(bytes, { ...options, until: undefined }).history).unit;
    return { ...fitData(path, bytes, options), ownUnit };
  } catch (error) {
    if (error instanceof DataError) return error;
    throw error;
  }
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
