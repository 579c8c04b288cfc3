import type { State } from '../../services/recognizer.js';
import { OPENERS } from '../../syntax/places.js';
import type { Reader } from './reader.js';

interface Completion {
  /** The state after each missing token. */
  readonly missing: readonly State[];
  readonly state: State;
}

/** A half-written line takes the next line's keyword for the name that it lacks. The mistake is before that. */
export function giveBackKeyword(reader: Reader): void {
  const keyword = [reader.index - 1, reader.index - 2].find((index) => {
    const { image } = reader.at(index);
    return (
      reader.stateBefore(index) &&
      /^(NAME|TEXT)$/.test(reader.readAs(index)) &&
      OPENERS.has(image) &&
      !reader.continuesLine(index) &&
      reader.at(index + 1).image !== ':'
    );
  });
  if (keyword !== undefined) reader.goBackTo(keyword);
}

/** After a mistake that has no repair: gives up the rest of its line, and goes on where something new begins. */
export function skipMistake(reader: Reader): void {
  const completions = completionsOf(reader);
  for (let index = reader.index; ; index++) {
    const token = reader.at(index);
    const isLandmark = token.kind === 'end' || token.image === '{' || token.image === '}';
    if (!isLandmark && !(token.kind === 'word' && reader.source.startsLine(token))) continue;

    const way = completions.find(({ state }) => canBegin(reader, state, index));
    // A body whose closing brace is still to come has not ended.
    const endsEarly = way?.missing.some(({ readAs }) => readAs === '}') && reader.closesLater(index);
    if (way && !endsEarly) return reader.skipTo(index, way.missing);
    if (token.image === '{') index = endOfBlock(reader, index);
  }
}

/** Gives up the rest of the text. */
export function skipToEnd(reader: Reader): void {
  const way = completionsOf(reader).find(({ state }) => state.isBetweenStatements);
  if (way) reader.skipTo(reader.tokens.length - 1, way.missing);
}

function canBegin(reader: Reader, state: State, index: number): boolean {
  const token = reader.at(index);
  const next = reader.recognizer.step(state, token);
  if (!next || token.kind !== 'word') return next !== undefined;
  const isBoundary = state.isBetweenMembers || state.isBetweenStatements;
  return isBoundary && reader.recognizer.step(next, reader.at(index + 1)) !== undefined;
}

/** The states that missing tokens could lead to without starting anything new, nearest first. */
function completionsOf({ state: start, recognizer }: Reader): Completion[] {
  const found: Completion[] = [{ missing: [], state: start }];
  for (const { missing, state } of found) {
    if (state.isBetweenStatements) continue;
    for (const name of state.isBetweenMembers ? ['}'] : shortestWaysOn(state)) {
      const next = recognizer.read(state, name);
      if (!found.some((known) => known.state.position === next.position))
        found.push({ missing: [...missing, next], state: next });
    }
  }
  return found;
}

/** A name will do wherever one may stand, and no value needs to grow. */
function shortestWaysOn({ keywords, terminals }: State): string[] {
  if (keywords.has(')')) return [')'];
  if (terminals.has('NAME')) return [terminals.has('TEXT') ? 'TEXT' : 'NAME'];
  return [...terminals, ...keywords].filter((name) => !/^([-+*/%]|FIT|per)$/.test(name));
}

/** The last token of a body that belongs to nothing known: its brace, or else what precedes the next declaration. */
function endOfBlock(reader: Reader, open: number): number {
  for (let index = open + 1; ; index++) {
    const token = reader.at(index);
    if (token.image === '}') return index;
    const isDeclaration = /^(component|application|interaction|team|data)$/.test(token.image);
    if (token.kind === 'end' || (isDeclaration && reader.source.startsLine(token))) return index - 1;
  }
}
