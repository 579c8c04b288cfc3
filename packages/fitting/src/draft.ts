/** Writes a first model for a file of failure data. It solves as it stands. */
import { convert, formatRate, isoDateOf, shippedRate, type TimeUnit } from '@rat/core';
import { sum } from './arithmetic.js';
import { DataError } from './data-error.js';
import { lineOf, nameLiteral, stringLiteral } from './findings.js';
import { fitExport, type DataFit } from './fit-data.js';
import { failuresIn } from './history.js';
import { DAY } from './reading/calendar.js';
import { lateStart } from './reading/checks/late-start.js';
import { rejectedFilters } from './reading/checks/rejected.js';
import { earnestDays } from './reading/checks/releases.js';
import { openExport, type Export } from './reading/export.js';
import { areasOf, countComponents, type ComponentCount } from './reading/layouts/components.js';
import { isReading, readExport } from './reading/read-export.js';
import { historyOf, namesIn } from './reading/read-history.js';
import { isDate } from './reading/window.js';
import {
  COLUMN_ROLES,
  type ColumnRole,
  type DataFile,
  type FitRequest,
  type ReadOptions,
  type Selection,
} from './selection.js';
import { FEWEST_TESTED } from './warnings.js';
import { folded } from './words.js';

export interface DraftOptions extends ReadOptions {
  /** The model's name. Default: the first file's, without its ending. */
  readonly name?: string;
}

/** With fewer bugs than this, a component's forecast is mostly what is assumed of any. */
const FEWEST_BUGS = 10;

/** More would not fit on a screen, and the rest are seldom large. */
const MOST_COMPONENTS = 12;

/** An export that goes on this long after the last bug that is kept gets a comment. */
const QUIET_DAYS = 14;

/** A placeholder, for the user to change. */
const TESTERS = 3;

/** The target is what this much more testing of each component would reach: a share of the data's length, but no longer than so many weeks. */
const HORIZON = { share: 1 / 3, weeks: 12 };

/** Each file's path is written as it is given. Throws a DataError where the data cannot be read. */
export function draftModel(files: readonly DataFile[], options: DraftOptions = {}): string {
  const { name = stemOf(files.at(0)?.path ?? ''), component, testers, ...given } = options;
  const { selection, data } = completed(files, given);
  const requests = requestsOf(files, selection, namesIn(component) ?? largeComponents(data, selection)).map(
    (request) => ({ ...request, testers }),
  );
  const fits = fitExport(files, selection, requests, { resultUnit: unitOf(data, selection) }).fits.map(
    (fit) => {
      if (fit instanceof DataError) throw fit;
      return fit;
    },
  );

  const { history, days } = fits[0].data;
  const own = requests.map(
    ({ component, unclaimed }) => namesIn(component)?.[0] ?? (unclaimed ? undefined : name),
  );
  const free = (wanted: string): string => nameLiteral(unusedName(wanted, own));
  const names = own.map((one) => (one === undefined ? free('others') : nameLiteral(one)));
  const [dataName, target] = [free(data.layout === 'tracker' ? 'bugs' : 'failures'), free('target')];
  const lastDay = days && Math.max(...fits.map((fit) => fit.data.days?.to ?? days.to));
  const body = [
    ...bodyOf(files, selection, selection.unit ?? fits[0].ownUnit),
    ...(selection.until === undefined && lastDay !== undefined ? quietEnd(data, lastDay) : []),
  ];
  const paragraphs = [
    `model ${stringLiteral(name)}${history.unit ? `\nunit ${history.unit}` : ''}`,
    `data ${dataName} {\n${body.map((line) => `  ${line}\n`).join('')}}`,
    ...requests.map((request, i) => componentOf(names[i], dataName, request)),
    `/** A first guess, within the data's reach. Put your own here. */\nparam ${target} = ${formatRate(targetOf(fits), history.unit)}`,
    `// Split this into the applications that you ship,\n// each with its own components and target.\napplication ${free('Product')} {\n  uses ${names.join(', ')}\n  failureRate <= ${target}\n}`,
    ...(lastDay === undefined
      ? ['minimize testTime']
      : [
          `// The day after the data ends. Move it on with each new export.\nstart "${isoDateOf(lastDay + 1)}"`,
          `// Say how many testers you have.\nteam ${free('QA')} { testers ${Math.min(TESTERS, fits.length)} }`,
          'minimize finish',
        ]),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

/** The selection, without duplicates and rejected bugs, and from the day on which bugs began to come in earnest. */
function completed(files: readonly DataFile[], given: Selection): { selection: Selection; data: Export } {
  const first = openExport(files, given);
  const rejected = rejectedFilters(first.table, (row) => !first.reasons[row], given);
  const except = [...(given.except ?? []), ...rejected.map(({ column, values }) => ({ column, values }))];
  const data = rejected.length > 0 ? openExport(files, { ...given, except }) : first;
  if (data.layout !== 'tracker' || given.since !== undefined)
    return { selection: { ...given, except }, data };

  const { span, days } = historyOf(data, { ...given, claim: {} });
  const { moments, reasons } = data.tracker;
  const observed = moments.filter((moment, row) => !reasons[row] && moment < (span?.to ?? Infinity));
  // A time as `until` counts from `since`, so it would move with it. A log of a few days is counted by the hour.
  const canStart = days?.isClock && observed.length > 0 && (given.until === undefined || isDate(given.until));
  const since = canStart
    ? isoDateOf(earnestDays(observed.map((moment) => Math.floor(moment / DAY))).from)
    : undefined;
  return { selection: { ...given, except, since }, data };
}

function largeComponents(data: Export, selection: Selection): string[] {
  if (data.layout !== 'tracker')
    return countComponents(data.table, (row) => !data.reasons[row]).map(({ name }) => name);
  const { span = { from: -Infinity, to: Infinity } } = historyOf(data, {
    ...selection,
    untilFrom: selection.since,
    claim: {},
  });
  const { moments, reasons } = data.tracker;
  const all = countComponents(
    data.table,
    (row) => !reasons[row] && moments[row] >= span.from && moments[row] < span.to,
  );

  const ranked = [...topAreas(all)].sort((a, b) => b[1] - a[1]).slice(0, MOST_COMPONENTS);
  const withAtLeast = (least: number): string[] =>
    ranked.flatMap(([name, bugs]) => (bugs >= least ? name : []));
  // A thin component draws a warning to join it with another, so it is named only for want of larger ones.
  const ample = withAtLeast(FEWEST_TESTED);
  return ample.length > 1 ? ample : withAtLeast(FEWEST_BUGS);
}

/** The bugs of each area at the first level that has several. An area takes in those below it. */
function topAreas(components: readonly ComponentCount[]): Map<string, number> {
  const paths = components.map(({ name }) => areasOf(name));
  const namesAt = (level: number): number => new Set(paths.flatMap((path) => path.at(level) ?? [])).size;
  let level = 1;
  while (namesAt(level) === 1 && namesAt(level + 1) > 0) level++;
  const areas = new Map<string, number>();
  for (const [i, { name, failures }] of components.entries()) {
    const area = paths[i].at(level) ?? name;
    areas.set(area, (areas.get(area) ?? 0) + failures);
  }
  for (const path of paths) for (const above of path.slice(0, -1).slice(0, level)) areas.delete(above);
  return areas;
}

/** A fit for each component and one for the rest, if there is any. Each starts with its first bug, if that is late. */
function requestsOf(
  files: readonly DataFile[],
  selection: Selection,
  components: readonly string[],
): FitRequest[] {
  const distinct = [...new Map(components.map((name) => [folded(name), name])).values()];
  if (distinct.length === 0) return [{}];
  const requests: FitRequest[] = [...distinct.map((component) => ({ component })), { unclaimed: true }];
  return readExport(files, selection, requests).readings.flatMap((reading, i) => {
    if (!isReading(reading)) throw reading;
    if (requests[i].unclaimed && failuresIn(reading.history) === 0) return [];
    const late = lateStart(reading);
    return late === undefined ? requests[i] : { ...requests[i], since: isoDateOf(late) };
  });
}

/** Weeks suit a calendar. Other data keeps the unit that it has. */
function unitOf(data: Export, selection: Selection): TimeUnit | undefined {
  return data.layout === 'tracker' ? 'week' : selection.unit;
}

/** A bare number is in `bareUnit` as an option, but would be in the model's unit as a line. */
function bodyOf(files: readonly DataFile[], selection: Selection, bareUnit: TimeUnit | null): string[] {
  const { sheet, layout, dates, unit, since, until, columns = {}, only = [], except = [] } = selection;
  const option = (word: string, value: string | undefined, write = stringLiteral): string[] =>
    value === undefined ? [] : [`${word} ${write(value)}`];
  const withUnit = (text: string): string =>
    bareUnit && /[\d.]$/.test(text) ? `${text} ${bareUnit}s` : text.toLowerCase();
  const bound = (word: string, value: Selection['since']): string[] =>
    option(word, value?.toString().trim(), (text) => (isDate(text) ? stringLiteral(text) : withUnit(text)));
  return [
    `file ${files.map(({ path }) => stringLiteral(path)).join(', ')}`,
    ...option('sheet', sheet),
    ...option('layout', layout),
    ...option('dates', dates),
    ...option('unit', unit, String),
    ...(Object.keys(COLUMN_ROLES) as ColumnRole[]).flatMap((role) => {
      const header = columns[role];
      return header === undefined ? [] : lineOf({ kind: 'column', role, header });
    }),
    ...bound('since', since),
    ...bound('until', until),
    ...only.map((filter) => lineOf({ kind: 'only', ...filter })),
    ...except.map((filter) => lineOf({ kind: 'except', ...filter })),
  ];
}

/** Only the user knows whether testing went on after the last bug, and an `until` would hide the next export's rows. */
function quietEnd(data: Export, lastDay: number): string[] {
  if (data.layout !== 'tracker') return [];
  const end = Math.floor(data.tracker.moments.reduce((a, b) => (b > a ? b : a), -Infinity) / DAY);
  if (end - lastDay < QUIET_DAYS) return [];
  return [
    `// The last of these bugs came on ${isoDateOf(lastDay)}. If testing went on to the export's end,`,
    `// add until "${isoDateOf(end)}" and move the start past it: quiet time is evidence of growth.`,
  ];
}

function componentOf(name: string, dataName: string, request: FitRequest): string {
  const { component, unclaimed, since, testers } = request;
  const args = [
    `data: ${dataName}`,
    ...(unclaimed
      ? ['component: unclaimed']
      : (namesIn(component) ?? []).map((one) => `component: ${stringLiteral(one)}`)),
    ...(since === undefined ? [] : [`since: "${since}"`]),
    ...(testers === undefined ? [] : [`testers: ${testers}`]),
  ];
  const comment = unclaimed ? '// The smaller components, and bugs that name none.\n' : '';
  return `${comment}component ${name} {\n  growth fit(${args.join(', ')})\n}`;
}

/** Rounded up to three digits, so that it can be met. */
function targetOf(fits: readonly DataFit[]): number {
  const rate = sum(
    fits.map(({ data: { history, projection } }) => {
      const longest = history.unit ? convert(HORIZON.weeks, 'time', 'week', history.unit) : Infinity;
      return projection ? shippedRate(projection.growth)(Math.min(HORIZON.share * history.end, longest)) : 0;
    }),
  );
  const step = 10 ** (Math.floor(Math.log10(rate)) - 2);
  return Math.ceil(rate / step) * step;
}

function unusedName(wanted: string, taken: readonly (string | undefined)[]): string {
  let name = wanted;
  for (let n = 2; taken.includes(name); n++) name = `${wanted}${n}`;
  return name;
}

function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/, '').replace(/(?<=.)\.\w+$/, '');
}
