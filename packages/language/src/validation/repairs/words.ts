import { OPENERS, usualRelationOf } from '../../syntax/places.js';
import { didYouMean, folded, nearest, quoted } from '../../syntax/wording.js';
import { changing, dropping, type Reader, type Repair } from './reader.js';

/** Words that people write for a keyword, from other languages or from plain English; in lower case. */
const OTHER_WORDS = {
  model: ['title', 'name', 'system', 'project'],
  unit: ['units', 'timeunit'],
  param: ['parameter', 'let', 'const', 'var', 'val', 'set', 'def', 'define', 'constant'],
  component: ['module', 'comp', 'service', 'class', 'struct', 'subsystem'],
  application: ['app', 'program', 'product', 'journey', 'flow', 'feature'],
  growth: ['growthmodel', 'curve', 'srgm'],
  uses: ['using', 'components', 'requires', 'needs', 'contains', 'includes', 'import', 'dependson'],
  frequency: ['freq', 'usage'],
  failureRate: ['rate', 'lambda', 'λ', 'failures', 'failureintensity', 'target'],
  testTime: ['time', 'budget', 'testing', 'testingtime', 'effort', 'cost', 'totaltime'],
  mtbf: ['mttf'],
  minimize: ['min', 'objective', 'goal', 'optimize', 'optimise'],
  over: ['for', 'in', 'during', 'within', 'at', '@'],
  to: ['until', 'through', 'thru', '-', '–', '..', '...'],
  from: ['in', '='],
  steps: ['points'],
  log: ['logarithmic', 'geometric'],
  import: ['include', 'require', 'load', 'use'],
  start: ['begin', 'starts', 'startdate'],
  deadline: ['due', 'release', 'releasedate', 'end'],
  closed: ['holiday', 'holidays', 'off', 'daysoff', 'vacation'],
  testers: ['people', 'size', 'members', 'staff'],
  tests: ['components', 'covers', 'owns', 'uses'],
  workdays: ['days', 'workday', 'weekdays'],
  ready: ['available', 'start', 'from'],
  recovery: ['mttr', 'repair', 'restore'],
  availability: ['uptime', 'sla', 'slo'],
  finish: ['date', 'duration', 'end', 'deadline', 'makespan'],
  file: ['files', 'path', 'source'],
  since: ['from', 'start', 'after'],
  until: ['to', 'end', 'before'],
  only: ['where', 'filter', 'include', 'keep'],
  except: ['exclude', 'without', 'not', 'drop', 'ignore'],
  '*': ['x', 'times'],
  '+': ['plus'],
  per: ['a', 'each', 'every'],
  '%': ['percent', 'pct'],
  ',': ['and', 'or', 'with', 'x'],
};

function keywordsMeantBy(word: string): string[] {
  return Object.entries(OTHER_WORDS).flatMap(([keyword, words]) => (words.includes(word) ? [keyword] : []));
}

const FILLER =
  /^((failure|bug|fault|defect|error|incident)s?|crash(es)?|is|of|with|in|new|end|total|target|require)$/;

const LEAD_IN = /^(in|on|at|by|from|after|within|about)$/;

export function* misspeltKeyword(reader: Reader): Iterable<Repair> {
  const { index: from, state } = reader;
  const keywords = [...state.keywords.keys()].filter((keyword) => /^\w/.test(keyword));
  // A keyword may be written as two words, with or without a hyphen.
  for (const to of [from + 3, from + 2, from + 1]) {
    const written = reader.source.slice(reader.spanOf(from, to));
    if (!/^[\p{L}\d_]+(?:[ -]\p{L}+)?$|^[-–.@=]+$/u.test(written)) continue;
    const exact = keywords.filter((keyword) => folded(keyword) === folded(written));
    const near = to === from + 1 && !OPENERS.has(written) ? nearest(written, keywords) : undefined;
    // `budget = 5` at the top level lacks only `param`.
    const mayBeParam = state.keywords.has('param') && reader.at(to).image === '=';
    const synonyms = mayBeParam ? [] : keywordsMeantBy(folded(written) || written);
    for (const keyword of new Set([...exact, ...synonyms, ...(near ? [near] : [])])) {
      // A `cost` that begins a line is out of place, and no word for `testTime`.
      if (!state.keywords.has(keyword) || (written === 'cost' && reader.at(from - 1).image !== 'minimize'))
        continue;
      if (/^[*+]$/.test(keyword) && !startsOperand(reader, to)) continue;
      const text = withRelation(keyword, reader, to);
      yield {
        code: 'misspelt-keyword',
        message: `${quoted(written)} is not understood here.${didYouMean(text)}`,
        ...changing(from, to, text),
        isSure: exact.includes(keyword) || written.length > 4,
      };
    }
  }
}

function startsOperand(reader: Reader, index: number): boolean {
  const { kind, image } = reader.at(index);
  return (
    reader.continuesLine(index) && (kind === 'number' || image === '(' || reader.declares(image, ['param']))
  );
}

/** `budget 10` is one mistake, not two. In a source the sign cannot be guessed. */
function withRelation(keyword: string, reader: Reader, next: number): string {
  const relation = usualRelationOf(keyword);
  const isLeftOut = relation && reader.at(next).kind === 'number' && !reader.state.keywords.has('coverage');
  return isLeftOut ? `${keyword} ${relation}` : keyword;
}

export function* doubled(reader: Reader): Iterable<Repair> {
  // The second may have been taken for a name, as in `component component api`.
  for (const from of [reader.index, reader.index - 1]) {
    const { image } = reader.at(from);
    const isFraction = reader.at(from + 1).image === '/';
    if (
      isFraction ||
      image !== reader.at(from - 1).image ||
      !reader.continuesLine(from) ||
      /^[=};)]$/.test(image)
    )
      continue;
    const message = `${quoted(image)} is written twice.`;
    yield {
      code: 'unexpected-text',
      message,
      changes: [{ from, to: from + 1, text: '' }],
      title: 'Remove one',
    };
  }
}

/** A word that reads well in English and says nothing here, as in `5 failures per year` and `ready on "…"`. */
export function* fillerWord(reader: Reader): Iterable<Repair> {
  const { index, token, state } = reader;
  const before = reader.at(index - 1).image;
  const wasTakenForParam =
    reader.isIn('Value') &&
    reader.continuesLine(index) &&
    LEAD_IN.test(before) &&
    !reader.declares(before, ['param']);
  if (!wasTakenForParam && !FILLER.test(token.image)) return;
  if (state.keywords.has('uses') && reader.declares(token.image, ['component'])) return;
  const from = wasTakenForParam ? index - 1 : index;
  const word = quoted(reader.at(from).image);
  yield { code: 'unexpected-text', message: `Leave out ${word}.`, ...dropping(reader, from) };
}
