import { counted, isoDateOf, type DayRange } from '@rat/core';
import { addLines, lineOf, type DataLine, type DataWarning } from '../../findings.js';
import type { Filter, Selection } from '../../selection.js';
import { folded, quoted } from '../../words.js';
import { DAY } from '../calendar.js';
import { valuesByHeader, type CellValues } from '../cell-values.js';
import type { Table } from '../table.js';

/** A release with its patch releases and previews: 2.0 has 2.0.1 and 2.0-beta. */
export interface Release {
  readonly name: string;
  readonly bugs: number;
  /** From when its bugs began to come in earnest, to its last. */
  readonly days: DayRange;
  /** The `only` line that keeps its bugs. */
  readonly filter: Filter;
}

/** The release in which a bug was found says most, and that in which it was mended least. */
const RELEASE_COLUMNS = [
  /^(affect(s|ed) |(found|detected) in )?releases?$/,
  /^(affect(s|ed) versions?(\/s)?|found in( version| build)?|(product |detected in )?versions?)$/,
  /^(betrifft version\(en\)|affecte la\/les version\(s\)|versiones afectadas|versões afetadas)$/,
  /^((target )?milestone|fix(ed)? ?versions?(\/s)?|target version)$/,
];

/** What Bugzilla fills in where nobody chose. */
const NO_RELEASE = /^(unspecified|none|unknown|trunk|master|main|other|n\/a|-+)$/i;

/** Bugs come in earnest from the first day that begins so many days with so many of them. */
const EARNEST = { days: 28, bugs: 5 };

/** An export is mixed where at least so many releases have bugs, and none has this share of them. */
const MIXED = { releases: 3, share: 2 / 3, bugs: 10 };

/** Too few to plan on, so not offered while a larger release is. */
const FEW_BUGS = 20;

/** Of the rows that count, newest first. */
export function releasesOf(
  table: Table,
  moments: readonly number[],
  counts: (row: number) => boolean,
): Release[] {
  const values = releaseColumns(table).find(({ groups }) =>
    groups.some(({ names }) => names.some(isRelease)),
  );
  if (!values) return [];
  const releases = new Map<string, { name: string; patterns: Set<string>; days: number[] }>();
  const byGroup = values.groups.map(({ names }) => {
    const own = names.filter(isRelease).map((version) => {
      const { name, pattern } = releaseOf(version);
      const release = releases.get(folded(name)) ?? { name, patterns: new Set<string>(), days: [] };
      releases.set(folded(name), release);
      release.patterns.add(pattern);
      return release;
    });
    return [...new Set(own)];
  });
  values.groupOf.forEach((group, row) => {
    if (counts(row)) for (const { days } of byGroup[group]) days.push(Math.floor(moments[row] / DAY));
  });
  return [...releases.values()]
    .filter(({ days }) => days.length > 0)
    .map(({ name, patterns, days }) => ({
      name,
      bugs: days.length,
      days: earnestDays(days),
      filter: { column: values.column, values: [...patterns].sort() },
    }))
    .sort((a, b) => b.days.from - a.days.from || b.bugs - a.bugs);
}

/** A stray early bug, or an old one that was later given the release, is not its start. Sorts `days`. */
export function earnestDays(days: number[]): DayRange {
  days.sort((a, b) => a - b);
  const from = days.find((day, i) => days[i + EARNEST.bugs - 1] - day < EARNEST.days) ?? days[0];
  return { from, to: days[days.length - 1] };
}

export function mixedReleases(
  table: Table,
  moments: readonly number[],
  counts: (row: number) => boolean,
  { only = [], since }: Selection,
): DataWarning[] {
  const chosen = new Set(only.map(({ column }) => folded(column)));
  const columns = releaseColumns(table);
  if (columns.length === 0 || columns.some(({ column }) => chosen.has(folded(column)))) return [];
  const releases = releasesOf(table, moments, counts);
  const values = columns.find(({ column }) => column === releases.at(0)?.filter.column);
  const bugs =
    values?.groupOf.filter((group, row) => counts(row) && values.groups[group].names.some(isRelease))
      .length ?? 0;
  const isMixed =
    releases.length >= MIXED.releases && releases.every((release) => release.bugs < MIXED.share * bugs);
  if (!values || !isMixed || bugs < MIXED.bugs) return [];

  const large = releases.filter((release) => release.bugs >= FEW_BUGS);
  const fixes = (large.length > 0 ? large : releases).slice(0, 5).map(({ name, bugs, days, filter }) => {
    const start: DataLine[] =
      since === undefined ? [{ kind: 'set', option: 'since', value: isoDateOf(days.from) }] : [];
    return {
      ...addLines({ kind: 'only', ...filter }, ...start),
      title: `Keep only release ${name} (${counted(bugs, 'bug')})`,
    };
  });
  const example = lineOf({ kind: 'only', ...(large.at(0) ?? releases[0]).filter });
  const message = `The data mixes ${counted(releases.length, 'release')}, going by ${quoted(values.column)}. Each brings new bugs, so their sum does not die down as one release's does. Choose one, as with ${example}.`;
  return [{ code: 'mixed-releases', message, fixes }];
}

function releaseColumns(table: Table): CellValues[] {
  return RELEASE_COLUMNS.flatMap((pattern) => valuesByHeader(table, pattern));
}

function isRelease(name: string): boolean {
  return !NO_RELEASE.test(name);
}

/** "2.0.1" is of the release "2.0", and is kept by "2.0.*". */
function releaseOf(version: string): { name: string; pattern: string } {
  const [, name, next] = /^(\D{0,40}\d+\.\d+)(\D)/.exec(version) ?? [];
  return name ? { name, pattern: `${name}${next}*` } : { name: version, pattern: version };
}
