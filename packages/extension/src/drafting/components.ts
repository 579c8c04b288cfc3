import { formatNumber, shippedRate, type TimeUnit } from '@rat/core';
import { fitData, listComponents, readHistory, type History, type ReadOptions } from '@rat/fitting';
import { posix } from 'node:path';

/** A data file, and how to read it. */
export interface DataFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

export interface DraftComponent {
  readonly name: string;
  readonly options: ReadOptions;
  readonly unit: TimeUnit | null;
  /** Its failure rate today. */
  readonly rate: number;
  /** Why no curve fits; absent where one does. */
  readonly problem?: string;
}

const RECENT_SHARE = 1 / 4;

/** Fits each of a tracker's components, or where the file names none, the whole of it. */
export function draftComponents(file: DataFile, onProgress?: (increment: number) => void): DraftComponent[] {
  const isTracker = readHistory(file.bytes, file.options).layout === 'tracker';
  const listed = isTracker ? listComponents(file.bytes, file.options) : [];
  if (listed.length === 0) return [draftComponent(file)];
  return listed.map(({ name }) => {
    const component = draftComponent(file, name);
    onProgress?.(100 / listed.length);
    return component;
  });
}

function draftComponent(file: DataFile, component?: string): DraftComponent {
  const options = { ...file.options, component };
  const { data } = fitData(file.name, file.bytes, { ...options, resultUnit: 'week' });
  const name = component ?? posix.parse(file.name).name;
  const { unit } = data.history;
  const rate = data.chosen ? shippedRate(data.chosen.growth)(0) : cautiousRate(data.history);
  return { name, options, unit, rate, problem: data.problem };
}

/** The average rate, or the recent one where that is higher, as it is where failures are still speeding up. */
function cautiousRate(history: History): number {
  if (history.end === 0) return 0;
  const rateSince = (start: number): number => {
    if (history.kind === 'times')
      return history.times.filter((time) => time >= start).length / (history.end - start);
    const first = history.ends.findIndex((end) => end > start);
    const failures = history.counts.slice(first).reduce((a, b) => a + b, 0);
    return failures / (history.end - (history.ends[first - 1] ?? 0));
  };
  return Number(formatNumber(Math.max(rateSince(0), rateSince((1 - RECENT_SHARE) * history.end)), 3));
}
