import { API, error } from './entry.js';

export const SYNTAX = {
  'misspelt-keyword': error(
    "A misspelling, or another language's word for a keyword. Letter case counts.",
    'minimise testTime',
  ),
  'misplaced-statement': error(
    'A line that is well formed, but belongs in another kind of declaration.',
    'application shop {',
    '  uses api',
    '  coverage 90%',
    '}',
  ),
  'missing-brace': error(
    "A body has no closing brace. The fix places it by the file's indentation.",
    'component api {',
    '  growth exponential(rate: 10, decay: 1)',
    '',
    'testTime <= 4',
  ),
  'missing-sign': error(
    'A comma, colon, bracket or small word is left out.',
    'component api { growth exponential(rate: 10 decay: 1) }',
  ),
  'missing-part': error('A statement lacks a name or a value.', 'component api { failureRate = }'),
  'wrong-sign': error(
    'One sign stands for another, such as `<`, `≤` or `:` for `<=`, or `=` for `:`.',
    'failureRate < 5',
  ),
  'extra-sign': error('A semicolon, a trailing comma, or other punctuation that does not belong.', `${API};`),
  'unnamed-argument': error(
    'Arguments are named, so that their order cannot be mistaken.',
    'component api { growth exponential(10, 1) }',
  ),
  'unquoted-name': error(
    'A name, path or date that is not one plain word needs double quotes.',
    'component web-api { failureRate = 1 }',
  ),
  'wrong-quotes': error('Single quotes, or the curly ones of a word processor.', 'model “Web shop”'),
  'unclosed-quote': error('A quoted name ends on the line where it starts.', 'model "Web shop'),
  'unclosed-comment': error('A `/*` with no `*/` after it.', '/* Figures from the last release'),
  'foreign-comment': error("Another language's comment sign.", '# Figures from the last release'),
  'invisible-character': error(
    'A no-break space, a zero-width character or a control character, outside quotes and comments.',
    'testTime <=\u00A04',
  ),
  'miswritten-number': error(
    'A decimal comma, thousands separators, a dash for `to` in a range, or a fraction before a unit. `1,000` could be either of the first two, so both fixes are offered.',
    'failureRate <= 0,5',
  ),
  'unknown-unit': error(
    'A word after a number that is not one of the [units](language.md#numbers-and-units).',
    'testTime <= 3 weaks',
  ),
  'unexpected-text': error(
    'Any other text that cannot be read. The message says what would fit there.',
    'component api { owner platform }',
  ),
  'missing-import': error(
    'An imported file is missing or cannot be read. Its path starts at the folder of the file that imports it.',
    'import "components.rat"',
  ),
  'not-text': error('The file is binary.'),
  'too-large': error('The file is past one of the [limits on size](language.md#limits-on-size).'),
};
