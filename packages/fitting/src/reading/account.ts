import { sum } from '../arithmetic.js';
import { LEFT_OUT_REASONS, type LeftOutReason, type RowAccount } from '../findings.js';

/** The rows left out for each reason. */
export type Tally = Readonly<Partial<Record<LeftOutReason, number>>>;

export function tallyOf(reasons: Iterable<LeftOutReason | undefined>): Tally {
  const tally: Partial<Record<LeftOutReason, number>> = {};
  for (const reason of reasons) if (reason) tally[reason] = (tally[reason] ?? 0) + 1;
  return tally;
}

/** Each figure is counted on its own, so a row that any step lost or doubled shows here. */
export function accountOf(read: number, kept: number, ...tallies: Tally[]): RowAccount {
  const leftOut = (Object.keys(LEFT_OUT_REASONS) as LeftOutReason[])
    .map((reason) => ({ reason, rows: sum(tallies.map((tally) => tally[reason] ?? 0)) }))
    .filter(({ rows }) => rows > 0);
  const accounted = kept + sum(leftOut.map(({ rows }) => rows));
  if (accounted !== read) throw new Error(`${read} rows were read, but ${accounted} are accounted for.`);
  return { read, kept, leftOut };
}
