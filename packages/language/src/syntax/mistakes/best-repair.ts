import type { Reader } from '../reader.js';
import { missingBrace, wrongBrackets } from './brackets.js';
import { foreignComment, invisibleCharacter, unclosedComment, wrongQuotes } from './characters.js';
import { missingPart, missingSign, unnamedArguments } from './omissions.js';
import { miswrittenNumber } from './numbers.js';
import { familyInSeveralWords, maximize, missionWithoutNumber, stepSize } from './phrases.js';
import type { Finder, Repair } from './repair.js';
import { extraSign, wrongRelation, wrongSign } from './signs.js';
import { unknownUnit } from './units.js';
import { unquotedName } from './unquoted.js';
import { doubled, fillerWord, misspeltKeyword } from './words.js';

/** Of repairs that read on equally well, the earliest here is taken. */
const FINDERS: readonly Finder[] = [
  invisibleCharacter,
  wrongQuotes,
  unclosedComment,
  foreignComment,
  miswrittenNumber,
  doubled,
  unquotedName,
  missingBrace,
  wrongBrackets,
  maximize,
  missionWithoutNumber,
  stepSize,
  familyInSeveralWords,
  misspeltKeyword,
  fillerWord,
  wrongRelation,
  wrongSign,
  extraSign,
  unknownUnit,
  missingSign,
  unnamedArguments,
  missingPart,
];

/** A repair that lets this many more tokens be read is taken at once. */
const CONVINCING = 4;

export function bestRepair(reader: Reader): Repair | undefined {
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
