/** The warnings on an export as a whole. */
import { counted } from '@rat/core';
import type { DataWarning } from '../../findings.js';
import type { Selection } from '../../selection.js';
import { quotedList } from '../../words.js';
import type { Export } from '../export.js';
import { warningsOn } from '../layouts/bugs.js';
import { countComponents, takeRows } from '../layouts/components.js';
import { rejectedBugs } from './rejected.js';
import { mixedReleases } from './releases.js';

/** Jira's and GitHub's searches stop here, and the export does not say that they did. */
const SEARCH_LIMIT = 1000;

export const MAY_BE_CUT =
  'There are exactly 1,000 rows, where Jira or GitHub cuts an export short: check that none is missing.';

const MOST_UNCLAIMED = 0.1;

/** The moments between which some fit observes the export. */
type Span = { readonly from: number; readonly to: number } | undefined;

/** `claimed` has the components of a model's fits. It is absent where they take every row. */
export function checkExport(
  data: Export,
  selection: Selection,
  span: Span,
  claimed?: readonly string[],
): DataWarning[] {
  const { table } = data;
  const hidden = data.reasons.filter((reason) => reason === 'hidden').length;
  const common = [
    ...data.unmatched,
    ...missingPages(data),
    ...data.warnings,
    ...(isCutShort(data)
      ? [
          {
            code: 'export-cut-short',
            message: `${MAY_BE_CUT} Export the rest in parts, and name each as a file.`,
            fixes: [],
          } as const,
        ]
      : []),
    ...(hidden > 0 ? [hiddenRows(hidden)] : []),
  ];
  if (data.layout !== 'tracker')
    return [...common, ...rejectedBugs(table, (row) => !data.reasons[row], selection)];

  const { moments, classes, reasons, isFailureFree } = data.tracker;
  const isObserved = (row: number): boolean => !span || (moments[row] >= span.from && moments[row] < span.to);
  const counts = (row: number): boolean => !reasons[row] && !isFailureFree[row] && isObserved(row);
  return [
    ...common,
    ...mixedReleases(table, moments, counts, selection),
    ...rejectedBugs(table, counts, selection),
    ...warningsOn(
      classes.filter((_, row) => !data.reasons[row] && isObserved(row)),
      table,
    ),
    ...(claimed ? unclaimedBugs(data, claimed, counts) : []),
  ];
}

/** A part that is shorter than the limit shows that the export was carried on to its end. */
export function isCutShort({ layout, joined }: Export): boolean {
  const isFull = (rows: number): boolean => rows === SEARCH_LIMIT;
  return layout === 'tracker' && (isFull(joined.rows.length) || joined.partSizes.every(isFull));
}

/** Pages that overlap may have as many rows as the total, and still lack some records. */
function missingPages({ joined: { statedRows = 0, lacksLastPage }, table: { rows } }: Export): DataWarning[] {
  if (statedRows <= rows.length && !lacksLastPage) return [];
  const cause =
    statedRows > rows.length
      ? `it has ${counted(statedRows, 'record')}, but holds ${rows.length}`
      : 'another page follows its last';
  const message = `The export says that ${cause}. Export the other pages too, and name each as a file.`;
  return [{ code: 'export-cut-short', message, fixes: [] }];
}

function hiddenRows(rows: number): DataWarning {
  const message = `A filter in the workbook hides ${counted(rows, 'row')}, which are left out. To count them, clear the filter and save it; only and except choose rows for good.`;
  return { code: 'rows-left-out', message, fixes: [] };
}

function unclaimedBugs(
  { table }: Export,
  claimed: readonly string[],
  counts: (row: number) => boolean,
): DataWarning[] {
  const { includes } = takeRows(table, { isUnclaimed: true, claimed }, counts);
  const isMissed = (row: number): boolean => counts(row) && includes(row);
  const [all, missed] = [counts, isMissed].map((test) => table.rows.filter((_, row) => test(row)).length);
  if (missed <= MOST_UNCLAIMED * all) return [];
  const names = countComponents(table, isMissed).map(({ name }) => name);
  const which = names.length > 0 ? `, such as those of ${quotedList(names.slice(0, 3))}` : '';
  const message = `No component of the model takes ${missed.toLocaleString('en-US')} of the ${counted(all, 'bug')} (${Math.round((100 * missed) / all)}%)${which}, so the plan leaves them out. Add one with component: unclaimed.`;
  return [
    {
      code: 'unclaimed-bugs',
      message,
      fixes: [{ title: 'Add a component for the unclaimed bugs', edits: [{ kind: 'unclaimed' }] }],
    },
  ];
}
