import { counted } from '@rat/core';
import { sum } from '../../arithmetic.js';
import { choiceError, DataError } from '../../data-error.js';
import { addLines, lineOf, type DataLine, type DataWarning } from '../../findings.js';
import { didYouMean, folded, quoted, quotedList } from '../../words.js';
import {
  countValues,
  groupsWith,
  matcherOf,
  rowsByGroup,
  valuesByHeader,
  valuesOf,
  type CellValues,
} from '../cell-values.js';
import { isRejection } from '../checks/rejected.js';
import { unmatchedValue } from '../filters.js';
import { nearest } from '../nearest.js';
import { hasRole, namesOf, type Table } from '../table.js';
import { isKindOfWork, likelyTypes } from './bugs.js';

export interface ComponentCount {
  readonly name: string;
  readonly failures: number;
}

/** Which components a fit takes, among the others of its export. With neither `names` nor `isUnclaimed`, all. */
export interface Claim {
  readonly names?: readonly string[];
  readonly isUnclaimed?: boolean;
  /** The components that the export's fits name. */
  readonly claimed?: readonly string[];
  /** Whether one of those fits names none, and so takes every row. */
  readonly isAllClaimed?: boolean;
  /** Whether one of those fits takes the rows that the others leave. */
  readonly isRestTaken?: boolean;
}

export interface Taken {
  readonly includes: (row: number) => boolean;
  /** Continues "Read as …". */
  readonly how: string;
  readonly warnings: readonly DataWarning[];
}

interface ComponentValues extends CellValues {
  readonly areLabels: boolean;
}

const COMPONENT_PREFIX = /^\[?(component|comp|area|module|package|pkg|scope) ?(::|[:/\]-]) ?/i;

/** GitHub's own labels, and the usual families of labels that are not parts of the product. */
const NOT_A_COMPONENT =
  /^\W*(good first issue|help wanted|won.?t ?fix|regression|stale|(un)?(confirmed|triaged?)|[ps]\d|(type|kind|priority|severity|status|state|resolution|triage|lifecycle|workflow) ?[:/\]-].*|(needs?|waiting|awaiting)\W.*)$/i;

/** Rows that another fit takes are in the plan, so it takes this share of a fit's own to be worth a warning. */
const MOST_MISPLACED = 0.1;

/** The column of components, or else the labels, or else what Redmine and Mantis call a bug's category. */
export function componentValues(table: Table): ComponentValues | undefined {
  const [components, labels] = [valuesOf(table, 'component'), valuesOf(table, 'labels')];
  const category = hasRole(table, 'created') ? valuesByHeader(table, /^category$/).at(0) : undefined;
  const all = [components, labels, category && category !== likelyTypes(table) ? category : undefined];
  const values =
    all.find((one) => one?.groups.some(({ names }) => names.length > 0)) ?? components ?? labels ?? category;
  return values && { ...values, areLabels: values === labels };
}

/** Most bugs first. A bug in several components counts in each. */
export function countComponents(table: Table, includes?: (row: number) => boolean): ComponentCount[] {
  const values = componentValues(table);
  if (!values) return [];
  const all = countValues(values, includes).map(({ value, rows }) => ({ name: value, failures: rows }));
  if (!values.areLabels) return all;
  const prefixed = all.filter(({ name }) => COMPONENT_PREFIX.test(name));
  if (prefixed.length > 0) return prefixed;
  return all.filter(({ name }) => !NOT_A_COMPONENT.test(name) && !isKindOfWork(name) && !isRejection(name));
}

/** The rows that a fit takes. `isCounted` says which rows would count if they were taken. */
export function takeRows(table: Table, claim: Claim, isCounted: (row: number) => boolean): Taken {
  const { names, isUnclaimed, claimed = [] } = claim;
  const values = componentValues(table);
  if (isUnclaimed) {
    const isClaimed = values ? groupsOf(values, claimed) : [];
    const includes = (row: number): boolean =>
      !claim.isAllClaimed && !(values && isClaimed[values.groupOf[row]]);
    return { includes, how: ', where no other fit takes the component', warnings: [] };
  }
  if (!names)
    return {
      includes: () => true,
      how: hasRole(table, 'component') ? ', all components together' : '',
      warnings: [],
    };
  if (names.length === 0)
    throw new DataError('The list of components is empty.', undefined, { place: { option: 'component' } });
  if (!values) throw noColumnFor(table, names[0]);

  const isTaken = groupsOf(values, names);
  if (!isTaken.includes(true)) throw noRowHas(table, values, names[0]);
  const unmatched = names.flatMap((name, value) =>
    groupsOf(values, [name]).includes(true)
      ? []
      : unmatchedValue(name, values, { option: 'component', value }),
  );
  return {
    includes: (row) => isTaken[values.groupOf[row]],
    how: `, where ${quoted(values.column)} has ${quotedList(names, 'or')}`,
    warnings: [...unmatched, ...partialMatches(values, names, claim, isCounted)],
  };
}

/** For each group of rows, whether it has one of these components. */
export function groupsOf(values: ComponentValues, names: readonly string[]): boolean[] {
  const exact = new Set(names.map(folded));
  const patterns = names.filter((name) => name.includes('*')).map(matcherOf);
  const isNamed = (key: string): boolean => exact.has(key) || patterns.some((matches) => matches(key));
  return groupsWith(
    values,
    (key) => areasOf(key).some(isNamed) || (values.areLabels && isNamed(key.replace(COMPONENT_PREFIX, ''))),
  );
}

/** An area path lies in each area above it: Shop, Shop\Cart and Shop\Cart\Coupons. */
export function areasOf(path: string): string[] {
  if (!path.includes('\\')) return [path];
  const steps = path.split('\\', 20);
  return [...steps.slice(1).map((_, i) => steps.slice(0, i + 1).join('\\')), path];
}

/** "ledger mailer" may be two components with a space between them, or a third. */
function partialMatches(
  values: ComponentValues,
  names: readonly string[],
  { claimed = [], isRestTaken }: Claim,
  isCounted: (row: number) => boolean,
): DataWarning[] {
  // Where `unclaimed` takes "camel-spring-boot", it is one of the smaller components, and no part of "camel-spring".
  const between = isRestTaken ? /[^\p{L}\p{N}_.-]+/gu : /[^\p{L}\p{N}]+/gu;
  const spaced = (text: string): string => ` ${folded(text).replace(between, ' ').trim()} `;
  const isClaimed = groupsOf(values, [...names, ...claimed]);
  const ownRows = (): number => {
    const isOwn = groupsOf(values, names);
    return sum(rowsByGroup(values, isCounted).filter((_, group) => isOwn[group]));
  };
  return names.flatMap((name, value): DataWarning[] => {
    const [key, words] = [folded(name), spaced(name)];
    const holdsName = (other: string): boolean => other.includes(key) && spaced(other).includes(words);
    const isNear = groupsWith(values, holdsName).map((holds, group) => holds && !isClaimed[group]);
    if (!isNear.includes(true)) return [];
    const isMissed = (row: number): boolean => isNear[values.groupOf[row]] && isCounted(row);
    const rows = sum(rowsByGroup(values, isMissed));
    if (isRestTaken && rows <= MOST_MISPLACED * ownRows()) return [];
    const cells = countValues(values, isMissed).flatMap(({ value: cell }) =>
      holdsName(folded(cell)) ? cell : [],
    );
    if (cells.length === 0) return [];
    const pattern = `*${name}*`;
    return [
      {
        code: 'partial-match',
        message: `${quoted(name)} also stands within ${quotedList(cells)}, in ${counted(rows, 'row')} that this fit does not take. If those are its bugs too, name them in a list, or write ${quoted(pattern)}.`,
        place: { option: 'component', value },
        fixes: [{ title: `Change to ${quoted(pattern)}`, edits: [{ kind: 'replace', text: pattern }] }],
      },
    ];
  });
}

function noRowHas(table: Table, values: CellValues, name: string): DataError {
  const cause = `No row has ${quoted(name)} in ${quoted(values.column)}.`;
  const elsewhere = columnHolding(table, name);
  if (elsewhere) return inAnotherColumn(cause, elsewhere);
  const choices = countComponents(table).map((component) => component.name);
  const advice = { place: { option: 'component', value: 0 } } as const;
  return choices.length > 0
    ? choiceError(cause + didYouMean(nearest(name, choices)), 'component', choices, advice)
    : new DataError(`${cause} Leave component out.`, undefined, advice);
}

function noColumnFor(table: Table, name: string): DataError {
  const cause = `There is no column of components or labels to find ${quoted(name)} in.`;
  const elsewhere = columnHolding(table, name);
  return elsewhere
    ? inAnotherColumn(cause, elsewhere)
    : new DataError(`${cause} Leave component out.`, undefined, { place: { option: 'component' } });
}

function inAnotherColumn(cause: string, header: string): DataError {
  const line: DataLine = { kind: 'column', role: 'component', header };
  return new DataError(
    `${cause} It stands in ${quoted(header)}: if that names the components, add ${lineOf(line)}.`,
    undefined,
    {
      place: { option: 'component' },
      fixes: [addLines(line)],
    },
  );
}

/** Enough to meet any component that has enough bugs to fit. */
const SEARCHED_ROWS = 5000;

function columnHolding(table: Table, name: string): string | undefined {
  const wanted = name.trim().toLowerCase();
  for (const { cells } of table.rows.slice(0, SEARCHED_ROWS)) {
    const place = cells.findIndex((cell) => cell.length === wanted.length && cell.toLowerCase() === wanted);
    if (place >= 0) return namesOf(table).at(place);
  }
  return undefined;
}
