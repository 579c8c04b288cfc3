import { FAMILY_NAMES, listed, timeUnitNamed } from '@rat/core';
import { argumentRole } from '../../model/roles.js';
import { notUnderstood } from '../../services/parser.js';
import type { State } from '../../services/recognizer.js';
import { LINE_STARTS, OPENERS, placeExpecting, type Place } from '../../syntax/places.js';
import type { SyntaxProblem } from '../../syntax/problem.js';
import { quoted } from '../../syntax/wording.js';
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

const WHERE: Readonly<Record<Place, string>> = {
  file: 'at the top level',
  source: 'in a component or an interaction',
  application: 'in an application',
  team: 'in a team',
  data: "in a 'data' declaration",
};

/** How a line goes, by the rule that it breaks off in, where naming the next token would not show it. */
const EXAMPLES: Readonly<Record<string, string>> = {
  Sweep: "A sweep is written like 'sweep budget from 2 to 20 steps 10'.",
  Import: `An import names a file, as in 'import "components.rat"', and brings in all that the file declares.`,
  Workday: "A workday is the time that one tester gives in a day, as in 'workday 8 h'.",
  Deadline: `A deadline is a date or a time from the start, as in 'deadline "2027-03-26"' or 'deadline 6 weeks'.`,
  DataFilter: `Rows are chosen by a column and its values, as in 'only Priority = "High", "Blocker"'.`,
  DataColumn: `A column is named by what it holds, as in 'column created = "Filed on"'.`,
};

/** What may always follow a value, and is seldom what is missing. */
const AFTER_ANY_VALUE = new Set(['%', 'FIT', 'per', '+', '-', '*', '/', 'to']);

/** Says what would have fitted, where no repair does. */
export function unrepaired(reader: Reader): SyntaxProblem {
  const { index, state, token } = reader;
  const previous = reader.at(index - 1);
  const advice = reader.continuesLine(index) ? adviceOn(reader) : undefined;
  if (advice) return { code: 'unexpected-text', message: advice, span: token };
  const tail = reader.continuesLine(index) ? afterValue(reader) : undefined;
  if (tail) return tail;
  const goesOn = reader.continuesLine(index) && state.rules.some((rule) => rule in EXAMPLES);
  if ((state.isBetweenStatements && !goesOn) || state.isBetweenMembers) return strayStart(reader);

  const lesson = lessonFor(reader);
  if (lesson) return { code: 'missing-part', message: lesson, span: previous };
  const expected = `Expected ${expectation(reader, index, state)} after ${quoted(previous.image)}`;
  if (!reader.continuesLine(index)) return { code: 'missing-part', message: `${expected}.`, span: previous };
  return { code: 'unexpected-text', message: `${expected}, but found ${quoted(token.image)}.`, span: token };
}

/** What may stand at a token, in a few words. */
export function expectation(reader: Reader, index: number, { keywords, terminals }: State): string {
  const before = reader.readAs(index - 1);
  if (/^(start|ready|closed|deadline)$/.test(before)) return 'a date, such as "2027-01-04",';
  if (before === 'import' || before === 'file') return "a file's name, in quotes,";
  if (before === 'workdays') return "days of the week, such as 'mon to fri',";
  if (terminals.has('NUMBER') && terminals.has('TIME_UNIT'))
    return "a unit of time, such as 'day', or a value";
  if (terminals.has('NUMBER') && terminals.has('NAME')) return 'a value';
  if (before === ':') return 'a name or a path';
  if (terminals.has('TEXT')) return 'a name';
  if (terminals.has('NAME')) {
    if (keywords.has('fit')) return "a growth model, such as 'exponential(rate: 10, decay: 1)',";
    const bracket = reader.tokens
      .slice(reader.statementStart(), index)
      .findLast(({ image }) => /^[()]$/.test(image));
    return bracket?.image === '(' ? "an argument's name" : 'a name';
  }
  if (terminals.has('NUMBER')) return 'a number';
  if (keywords.size === 0) return "a unit of time, such as 'day',";
  const wanted = [...keywords.keys()].filter(
    (keyword) => !keywords.has('*') || !AFTER_ANY_VALUE.has(keyword),
  );
  return listed(wanted.map(quoted), 'or');
}

/** For ways of writing a value that other notations have. */
function adviceOn(reader: Reader): string | undefined {
  const [before, { image }] = [reader.at(reader.index - 1), reader.token];
  if (reader.isIn('Argument') && (before.image === 'between' || image === '[' || image === '±'))
    return "A range is written with its two ends, as in '1 week to 3 weeks'.";
  if (
    reader.isIn('Value') &&
    reader.state.readAs === 'NAME' &&
    image === '(' &&
    before.end === reader.token.offset
  )
    return 'There are no functions: a value has + - * / and parentheses.';
  if (image === 'over' && reader.isIn('Limit')) return "Only a 'reliability' takes 'over' and a time.";
  return undefined;
}

/** More follows a value than a value can have. */
function afterValue(reader: Reader): SyntaxProblem | undefined {
  const { index, token, state } = reader;
  if (!state.keywords.has('*')) return undefined;
  const unexpected = (message: string): SyntaxProblem => ({ code: 'unexpected-text', message, span: token });
  const miswritten = (message: string): SyntaxProblem => ({
    code: 'miswritten-number',
    message,
    span: token,
  });
  if (timeUnitNamed(token.image) && state.readAs === 'NAME') {
    const name = quoted(reader.at(index - 1).image);
    return unexpected(
      `A unit follows a number, and ${name} is not one. A param's unit goes where the param is declared.`,
    );
  }
  if (timeUnitNamed(token.image) && state.readAs === ')')
    return unexpected(
      `A unit follows a number. Write it inside the parentheses, or multiply: '(…) * 1 ${token.image}'.`,
    );
  if (token.image === 'to' && !state.keywords.has('to'))
    return unexpected("A range stands only as an argument of a growth model, or after 'failureRate ='.");
  if (token.image === '^' || token.image === '**')
    return miswritten('There are no powers: a value has + - * / and parentheses.');
  return token.kind === 'number' || token.image === '('
    ? miswritten("A sign such as '+' or '*' is missing between two parts of this value.")
    : undefined;
}

/** Where naming the next token would not show how the statement goes. */
function lessonFor(reader: Reader): string | undefined {
  const { keywords } = reader.state;
  const opener = reader.at(reader.statementStart()).image;
  if (keywords.has('over'))
    return "A reliability needs the time that it covers, as in 'reliability >= 99% over 24 h'.";
  const rule = reader.state.rules.find((name) => name in EXAMPLES);
  if (rule) return EXAMPLES[rule];
  if (opener === 'interaction' && (keywords.has(',') || reader.token.image === ',') && !reader.openBrace()) {
    return "An interaction is between two components, as in 'interaction api, db { … }'.";
  }
  if (opener === 'growth' && keywords.has('=')) {
    return "Outside a component, a growth model needs a name, as in 'growth Mature = exponential(…)'.";
  }
  return undefined;
}

function strayStart({ state, token }: Reader): SyntaxProblem {
  const here = placeExpecting(state.keywords) ?? 'file';
  const word = quoted(token.image);
  if (token.kind === 'end')
    return { code: 'missing-brace', message: "The file ends before a '}'.", span: token };
  const homes = (Object.keys(WHERE) as Place[]).filter((place) => LINE_STARTS[place].has(token.image));
  if (homes.length > 0) {
    const message = `${word} belongs ${homes.map((home) => WHERE[home]).join(', or ')}, not ${WHERE[here]}.`;
    return { code: 'misplaced-statement', message, span: token };
  }
  const family = here === 'source' && FAMILY_NAMES.find((name) => argumentRole(name, token.image));
  if (family) {
    const message = `${word} is an argument of a growth model, and goes between its brackets: 'growth ${family}(${token.image}: …)'.`;
    return { code: 'unexpected-text', message, span: token };
  }
  const hint =
    token.kind === 'word'
      ? ` A line ${WHERE[here]} starts with ${listed([...LINE_STARTS[here]], 'or')}.`
      : '';
  return { code: 'unexpected-text', message: notUnderstood(token) + hint, span: token };
}
