import { isBetweenMembers, isBetweenStatements, moveOn, OPENERS, type State } from './automaton.js';
import type { Reader } from './reader.js';
import type { TokenType } from './token.js';

interface Completion {
  readonly missing: readonly TokenType[];
  readonly state: State;
}

/** A half-written line takes the next line's keyword for the name that it lacks. The mistake is before that. */
export function giveBackKeyword(reader: Reader): void {
  const keyword = [reader.index - 1, reader.index - 2].find((index) => {
    const { image, tokenType } = reader.at(index);
    return (
      reader.stateBefore(index) &&
      tokenType.name === 'NAME' &&
      OPENERS.has(image) &&
      !reader.continuesLine(index) &&
      reader.at(index + 1).image !== ':'
    );
  });
  if (keyword !== undefined) reader.goBackTo(keyword);
}

/** After a mistake that has no repair: gives up the rest of its line, and goes on where something new begins. */
export function skipMistake(reader: Reader): void {
  const completions = completionsOf(reader.state);
  for (let index = reader.index; ; index++) {
    const token = reader.at(index);
    const isLandmark = token.kind === 'end' || token.image === '{' || token.image === '}';
    if (!isLandmark && !(token.kind === 'word' && reader.source.startsLine(token))) continue;

    const way = completions.find(({ state }) => canBegin(reader, state, index));
    // A body whose closing brace is still to come has not ended.
    const endsEarly = way?.missing.some(({ name }) => name === '}') && reader.closesLater(index);
    if (way && !endsEarly) return reader.skipTo(index, way.missing, way.state);
    if (token.image === '{') index = endOfBlock(reader, index);
  }
}

/** Gives up the rest of the text. */
export function skipToEnd(reader: Reader): void {
  const way = completionsOf(reader.state).find(({ state }) => isBetweenStatements(state));
  if (way) reader.skipTo(reader.tokens.length - 1, way.missing, way.state);
}

function canBegin(reader: Reader, state: State, index: number): boolean {
  const token = reader.at(index);
  const move = moveOn(state, token);
  if (!move || token.kind !== 'word') return move !== undefined;
  const isBoundary = isBetweenMembers(state) || isBetweenStatements(state);
  return isBoundary && moveOn(move.to, reader.at(index + 1)) !== undefined;
}

/** The states that missing tokens could lead to without starting anything new, nearest first. */
function completionsOf(start: State): Completion[] {
  const found: Completion[] = [{ missing: [], state: start }];
  for (const { missing, state } of found) {
    if (isBetweenStatements(state)) continue;
    for (const { type, to } of [...state.terminals.values(), ...state.keywords.values()]) {
      if (isBetweenMembers(state) && type.name !== '}') continue;
      if (!found.some((known) => known.state === to)) found.push({ missing: [...missing, type], state: to });
    }
  }
  return found;
}

/** The last token of a body that belongs to nothing known: its brace, or else what precedes the next declaration. */
function endOfBlock(reader: Reader, open: number): number {
  for (let index = open + 1; ; index++) {
    const token = reader.at(index);
    if (token.image === '}') return index;
    const isDeclaration = /^(component|application|interaction)$/.test(token.image);
    if (token.kind === 'end' || (isDeclaration && reader.source.startsLine(token))) return index - 1;
  }
}
