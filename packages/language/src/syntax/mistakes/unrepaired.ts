import { FAMILY_NAMES, listed, timeUnitNamed } from '@rat/core';
import type { Problem } from '../../diagnostics/problem.js';
import { folded } from '../../diagnostics/suggestions.js';
import { quoted } from '../../diagnostics/wording.js';
import { argumentRole } from '../../model/roles.js';
import { isBetweenMembers, isBetweenStatements, OPENERS, PLACES, type State } from '../automaton.js';
import type { Reader } from '../reader.js';
import { NO_ARITHMETIC } from './numbers.js';

type Place = keyof typeof PLACES;

const WHERE: Readonly<Record<Place, string>> = {
  file: 'at the top level',
  source: 'in a component or an interaction',
  application: 'in an application',
};

/** Says what would have fitted, where no repair does. */
export function unrepaired(reader: Reader): Problem {
  const { index, state, token } = reader;
  const previous = reader.at(index - 1);
  const tail = reader.continuesLine(index) ? afterValue(reader) : undefined;
  if (tail) return tail;
  if (isBetweenStatements(state) || isBetweenMembers(state)) return strayStart(reader);

  const lesson = lessonFor(reader);
  if (lesson) return { code: 'missing-part', message: lesson, span: previous };
  const expected = `Expected ${expectation(reader, index, state)} after ${quoted(previous.image)}`;
  if (!reader.continuesLine(index)) return { code: 'missing-part', message: `${expected}.`, span: previous };
  return { code: 'unexpected-text', message: `${expected}, but found ${quoted(token.image)}.`, span: token };
}

/** What may stand at a token, in a few words. */
export function expectation(reader: Reader, index: number, { keywords, terminals }: State): string {
  if (terminals.has('NUMBER') && terminals.has('NAME')) return 'a value';
  if (terminals.has('NAME')) {
    if (keywords.has('fit')) return "a growth model, such as 'exponential(rate: 10, decay: 1)',";
    const bracket = reader.tokens
      .slice(reader.statementStart(), index)
      .findLast(({ image }) => /^[()]$/.test(image));
    return bracket?.image === '(' ? "an argument's name" : 'a name';
  }
  if (keywords.size === 0) return "a unit of time, such as 'day',";
  // After a number any unit could follow too, but that is seldom what is missing.
  const wanted = [...keywords.keys()].filter(
    (keyword) => !terminals.has('TIME_UNIT') || !['%', 'FIT', '/', 'per'].includes(keyword),
  );
  return listed(wanted.map(quoted), 'or');
}

/** More follows a value than a value can have. */
function afterValue(reader: Reader): Problem | undefined {
  const { index, token } = reader;
  const [previous, expected] = [reader.at(index - 1), reader.stateBefore(index - 1)?.terminals];
  const unit = token.image === '/' ? index + 1 : index;
  if (expected?.has('NUMBER') && previous.kind !== 'number' && timeUnitNamed(reader.at(unit).image)) {
    return {
      code: 'unexpected-text',
      message: `A unit follows a number, and ${quoted(previous.image)} is not one. A param's unit goes where the param is declared.`,
      span: reader.spanOf(index, unit + 1),
    };
  }
  const isValueEnd =
    expected?.has('NUMBER') ||
    (previous.tokenType.name === 'TIME_UNIT' && reader.at(index - 2).image !== 'unit');
  return isValueEnd && (token.kind === 'number' || /^[-+*/^×]/.test(token.image))
    ? { code: 'miswritten-number', message: `${NO_ARITHMETIC}.`, span: token }
    : undefined;
}

/** Where naming the next token would not show how the statement goes. */
function lessonFor(reader: Reader): string | undefined {
  const { keywords } = reader.state;
  const opener = reader.at(reader.statementStart()).image;
  if (keywords.has('over'))
    return "A reliability needs the time that it covers, as in 'reliability >= 99% over 24 h'.";
  if (opener === 'sweep') return "A sweep is written like 'sweep budget from 2 to 20 steps 10'.";
  if (opener === 'interaction' && (keywords.has(',') || reader.token.image === ',') && !reader.openBrace()) {
    return "An interaction is between two components, as in 'interaction api, db { … }'.";
  }
  if (opener === 'growth' && keywords.has('=')) {
    return "Outside a component, a growth model needs a name, as in 'growth Mature = exponential(…)'.";
  }
  return undefined;
}

function strayStart({ state, token }: Reader): Problem {
  const here: Place = isBetweenStatements(state)
    ? 'file'
    : state.keywords.has('uses')
      ? 'application'
      : 'source';
  const word = quoted(token.image);
  if (token.kind === 'end')
    return { code: 'missing-brace', message: "The file ends before a '}'.", span: token };
  if (OPENERS.has(token.image)) {
    const homes = (Object.keys(PLACES) as Place[]).filter((place) => PLACES[place].keywords.has(token.image));
    const home = homes.includes('source') ? 'source' : homes[0];
    return {
      code: 'misplaced-statement',
      message: `${word} belongs ${WHERE[home]}, not ${WHERE[here]}.`,
      span: token,
    };
  }
  const lesson = lessonOn(token.image, here);
  if (lesson) return { code: 'unexpected-text', message: lesson, span: token };
  const starts = [...PLACES[here].keywords.keys()].filter((keyword) => OPENERS.has(keyword));
  const hint = token.kind === 'word' ? ` A line ${WHERE[here]} starts with ${listed(starts, 'or')}.` : '';
  return { code: 'unexpected-text', message: `${word} is not understood here.${hint}`, span: token };
}

/** A word that means something to the reader, but begins no line. */
function lessonOn(word: string, here: Place): string | undefined {
  if (folded(word) === 'availability')
    return "Availability depends on the time that repairs take, which a model does not have. Limit 'mtbf', 'reliability' or 'failureRate' instead.";
  const family = FAMILY_NAMES.find((name) => argumentRole(name, word));
  if (here !== 'source' || !family) return undefined;
  return `${quoted(word)} is an argument of a growth model, and goes between its brackets: 'growth ${family}(${word}: …)'.`;
}
