import type { Repairer } from '../../services/parser.js';
import type { Recognizer } from '../../services/recognizer.js';
import type { SyntaxProblem } from '../../syntax/problem.js';
import type { Edit } from '../../syntax/span.js';
import { atMost, MAX_MISTAKES } from '../problem.js';
import { foreignComment, invisibleCharacter, unclosedComment, wrongQuotes } from './characters.js';
import { misreadValues } from './misreadings.js';
import { miswrittenNumber, unknownUnit } from './numbers.js';
import { missingPart, missingSign, unnamedArguments } from './omissions.js';
import * as phrases from './phrases.js';
import { problemOf, Reader, type Finder, type Repair } from './reader.js';
import { giveBackKeyword, skipMistake, skipToEnd, unrepaired } from './recovery.js';
import * as signs from './signs.js';
import { unquotedDate, unquotedName } from './unquoted.js';
import { doubled, fillerWord, misspeltKeyword } from './words.js';

/** Of repairs that read on equally well, the earliest here is taken. */
const FINDERS: readonly Finder[] = [
  invisibleCharacter,
  wrongQuotes,
  unclosedComment,
  foreignComment,
  unquotedDate,
  miswrittenNumber,
  doubled,
  phrases.negatedFilter,
  unquotedName,
  signs.missingBrace,
  signs.wrongBrackets,
  signs.listWithoutBrackets,
  phrases.maximize,
  phrases.missionWithoutNumber,
  phrases.stepSize,
  phrases.dashInSweep,
  phrases.familyInSeveralWords,
  phrases.argumentInTwoWords,
  misspeltKeyword,
  fillerWord,
  signs.wrongRelation,
  signs.wrongSign,
  signs.extraSign,
  unknownUnit,
  missingSign,
  unnamedArguments,
  missingPart,
];

/** A repair that lets this many more tokens be read is taken at once. */
const CONVINCING = 4;

/** The grammar has a few hundred positions. Only deep parentheses make more, each slow to work out. */
const MOST_NEW_POSITIONS = 1000;

/** The recognizer is made when the first file fails to parse. */
export function createRepairer(recognizer: () => Recognizer): Repairer {
  return {
    repair(tokens, source, from) {
      const reader = new Reader(tokens, source, recognizer());
      reader.startAt(from);
      const problems = withFixesForHabits(atMost(mistakesIn(reader)));
      if (problems.length > MAX_MISTAKES) skipToEnd(reader);
      return { tokens: reader.output, problems };
    },
    misreadings: (file, tokens) => atMost(misreadValues(file, tokens)),
  };
}

function* mistakesIn(reader: Reader): Iterable<SyntaxProblem> {
  let lastLine = 0;
  const known = reader.recognizer.size;
  for (let count = 0; !reader.readToEnd(); count++) {
    const repair = bestRepair(reader);
    if (!repair) giveBackKeyword(reader);
    const problem = repair ? problemOf(repair, reader) : unrepaired(reader);
    const line = reader.source.lineOf(problem.span);
    // Suppress cascading errors: on the same line, or from a body that never opened.
    const isCascade = repair
      ? repair.code === 'missing-brace' && reader.openBrace()?.image === ''
      : line === lastLine;
    if (!isCascade) yield problem;
    lastLine = line;
    if (repair) reader.apply(repair.changes);
    else skipMistake(reader);
    if (count > 2 * MAX_MISTAKES || reader.recognizer.size > known + MOST_NEW_POSITIONS) skipToEnd(reader);
  }
}

function bestRepair(reader: Reader): Repair | undefined {
  let best: { repair: Repair; reach: number } | undefined;
  for (const find of FINDERS) {
    for (const repair of find(reader)) {
      const reach = reader.reachWith(repair.changes, CONVINCING);
      if (reach === CONVINCING) return repair;
      const coversMistake = repair.changes.some(({ to }) => to > reader.index);
      const needed = repair.isCertain ? 0 : (repair.isSure ? 1 : 2) - Number(coversMistake);
      if (reach >= needed && reach > (best?.reach ?? -1)) best = { repair, reach };
    }
  }
  return best?.repair;
}

/** A mistake made throughout a file, as semicolons or pasted spaces are, gets a further fix for all at once. */
function withFixesForHabits(problems: readonly SyntaxProblem[]): SyntaxProblem[] {
  return problems.map((problem) => {
    const { message, fixes = [] } = problem;
    const alike = problems.filter((other) => other.message === message && other.fixes?.length === 1);
    const edits = alike.flatMap((other) => other.fixes?.[0].edits ?? []).sort((a, b) => a.offset - b.offset);
    if (alike.length < 2 || fixes.length !== 1 || overlap(edits)) return problem;
    const places = alike.length === 2 ? 'both places' : `all ${alike.length} places`;
    const isOneChange = alike.every((other) => other.fixes?.[0].title === fixes[0].title);
    const title = isOneChange ? `${fixes[0].title}, in ${places}` : `Mend this in ${places}`;
    return { ...problem, fixes: [...fixes, { title, edits }] };
  });
}

function overlap(edits: readonly Edit[]): boolean {
  return edits.some(({ offset }, index) => index > 0 && offset < edits[index - 1].end);
}
