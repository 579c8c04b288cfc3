import { counted, listed } from '@rat/core';
import { folded, quoted } from '../../words.js';
import type { Table } from '../table.js';
import { namesByRow } from './components.js';

const BUG = /\b(bug|defect)s?\b/;
const OTHER_WORK =
  /^((type|kind) ?[:/] ?)?((user )?story|(sub-? ?|technical )?task|epic|initiative|improvement|enhancement|(new )?feature( request)?|change request|documentation|dependency upgrade|question|wish|spike|product backlog item)\.?$/;

/** Jira translates the names of its own types. */
const TRANSLATED_WORK =
  /^((unter)?aufgabe|verbesserung|neue funktion|(sous-)?tâche|amélioration|(sub)?tar(ea|efa)|hist[oó]ria|épic[ao]|mejora|melhoria)$/;

/** Only as a type: as a label, "test" may mark a bug that a test found. */
const TEST_TYPE = /^test( case| plan| set| execution)?$/;

interface Verdict {
  readonly isBug: boolean;
  /** The type or label to tell the user of: the reason that a row is left out, or a type that may not be a bug's. */
  readonly kind?: string;
}

/** Stories, tasks and the like are not failures, unless the export has nothing else. */
export function findBugs(table: Table): {
  readonly isBug: readonly boolean[];
  readonly notes: readonly string[];
} {
  const found = verdictsOn(table);
  const verdicts = found.some(({ isBug }) => isBug)
    ? found
    : found.map(({ kind }) => ({ isBug: true, kind }));
  return {
    isBug: verdicts.map(({ isBug }) => isBug),
    notes: [
      ...noteOn(
        'Left out as not bugs',
        verdicts.filter(({ isBug }) => !isBug),
      ),
      ...noteOn(
        'Counted as bugs',
        verdicts.filter(({ isBug }) => isBug),
      ),
    ],
  };
}

/** A row's type decides. GitHub's issues need not have one, and then their labels do. */
function verdictsOn(table: Table): Verdict[] {
  const types = namesByRow(table, 'type')?.rows;
  const labels = types?.every((names) => names.length > 0) ? undefined : namesByRow(table, 'labels')?.rows;
  const known = new Map<readonly string[] | undefined, Verdict>();
  return table.rows.map((_, i) => {
    const hasType = !!types && types[i].length > 0;
    const names = hasType ? types[i] : labels?.[i];
    const verdict = known.get(names) ?? verdictOn(names ?? [], hasType);
    known.set(names, verdict);
    return verdict;
  });
}

function verdictOn(names: readonly string[], areTypes: boolean): Verdict {
  if (names.some((name) => BUG.test(folded(name)))) return { isBug: true };
  const patterns = areTypes ? [OTHER_WORK, TRANSLATED_WORK, TEST_TYPE] : [OTHER_WORK, TRANSLATED_WORK];
  const other = names.find((name) => patterns.some((pattern) => pattern.test(folded(name))));
  return other ? { isBug: false, kind: other } : { isBug: true, kind: areTypes ? names[0] : undefined };
}

function noteOn(what: string, verdicts: readonly Verdict[]): string[] {
  const kinds = verdicts.flatMap(({ kind }) => kind ?? []);
  const names = listed([...new Set(kinds)].sort().map(quoted), 'and', 8);
  return kinds.length > 0 ? [`${what}: ${counted(kinds.length, 'row')} of ${names}.`] : [];
}
