import { didYouMean, folded, nearest } from '../../diagnostics/suggestions.js';
import { quoted } from '../../diagnostics/wording.js';
import { OPENERS } from '../automaton.js';
import type { Reader } from '../reader.js';
import { usualRelationOf } from '../relations.js';
import type { Repair } from './repair.js';
import { keywordsMeantBy } from './synonyms.js';

const FILLER =
  /^((failure|bug|fault|defect|error|incident)s?|crash(es)?|is|of|with|in|new|end|total|target|require)$/;

export function* misspeltKeyword(reader: Reader): Iterable<Repair> {
  const { index: from, state } = reader;
  const keywords = [...state.keywords.keys()].filter((keyword) => /^\w/.test(keyword));
  // It is two letters from 'reliability', but no slip for it.
  if (folded(reader.token.image) === 'availability') return;
  // A keyword may be written as two words, with or without a hyphen.
  for (const to of [from + 3, from + 2, from + 1]) {
    const written = reader.source.slice(reader.spanOf(from, to));
    if (!/^[\p{L}\d_]+(?:[ -]\p{L}+)?$|^[-.@=]+$/u.test(written)) continue;
    const exact = keywords.filter((keyword) => folded(keyword) === folded(written));
    const near = to === from + 1 && !OPENERS.has(written) ? nearest(written, keywords) : undefined;
    // `budget = 5` at the top level lacks only `param`.
    const mayBeParam = state.keywords.has('param') && reader.at(to).image === '=';
    const synonyms = mayBeParam ? [] : keywordsMeantBy(folded(written) || written);
    for (const keyword of new Set([...exact, ...synonyms, ...(near ? [near] : [])])) {
      if (!state.keywords.has(keyword) || (OPENERS.has(written) && reader.at(from - 1).image !== 'minimize'))
        continue;
      const text = withRelation(keyword, reader, to);
      yield {
        code: 'misspelt-keyword',
        message: `${quoted(written)} is not understood here.${didYouMean(text)}`,
        changes: [{ from, to, text }],
        title: `Change to ${quoted(text)}`,
        isSure: exact.includes(keyword) || written.length > 4,
      };
    }
  }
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
      /^[=};]$/.test(image)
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

/** A word that reads well in English and says nothing here, as in `5 failures per year`. */
export function* fillerWord(reader: Reader): Iterable<Repair> {
  const { index, token, state } = reader;
  if (!FILLER.test(token.image)) return;
  if (state.keywords.has('uses') && reader.declares(token.image, ['component'])) return;
  const word = quoted(token.image);
  yield {
    code: 'unexpected-text',
    message: `Leave out ${word}.`,
    changes: [{ from: index, to: index + 1, text: '' }],
    title: `Remove ${word}`,
  };
}
