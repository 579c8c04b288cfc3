import { expect, test } from 'vitest';
import { format } from '../src/index.js';
import { EVERY_RULE } from './every-rule.js';

test.each([
  [
    'spacing',
    'component   a{growth exponential ( rate:5 ,decay : 1e-3 )coverage 90 %}',
    'component a { growth exponential(rate: 5, decay: 1e-3) coverage 90% }\n',
  ],
  [
    'units',
    'failureRate<=5 / yr testTime<=5h mtbf>=1 failureRate<=2  per  day',
    'failureRate <= 5/yr\ntestTime <= 5 h\nmtbf >= 1\nfailureRate <= 2 per day\n',
  ],
  [
    'a body over several lines',
    'application\nA\n{\n\n\tuses a,b frequency\n2\n\n\n\nmtbf >= 1\n\n}',
    'application A {\n  uses a, b\n  frequency 2\n\n  mtbf >= 1\n}\n',
  ],
  [
    'keywords as names',
    'application uses {\nuses uses,frequency frequency 1}',
    'application uses {\n  uses uses, frequency\n  frequency 1\n}\n',
  ],
  [
    'broken lists',
    'component a {\ngrowth pareto(\nrate: 1,\n// Why.\nscale: 2\n)\n}',
    'component a {\n  growth pareto(\n    rate: 1,\n    // Why.\n    scale: 2\n  )\n}\n',
  ],
  [
    'comments',
    '\n\n// Top.  \n\n\nunit day    // Aligned.\ncomponent a {// Open.\n/**\n     * Doc.\n*/\ncost/* in */2\n// Last.\n}// End.',
    '// Top.\n\nunit day    // Aligned.\ncomponent a { // Open.\n  /**\n   * Doc.\n   */\n  cost /* in */ 2\n  // Last.\n} // End.\n',
  ],
  ['a doc comment on the line of its declaration', '/** Doc. */   param a=1', '/** Doc. */ param a = 1\n'],
  [
    'CRLF',
    'unit day\r\n/* a\r\n b */ component a {\r\ncost 2 }',
    'unit day\r\n/* a\r\n b */ component a {\r\n  cost 2\r\n}\r\n',
  ],
  ['CR', 'unit day\rparam a=1 // b\r', 'unit day\rparam a = 1 // b\r'],
  [
    'arithmetic',
    'param a=b*( ( 6 weeks-2 days ) )/ - 2 param c=12/4 weeks+5 / week- - (a)',
    'param a = b * ((6 weeks - 2 days)) / -2\nparam c = 12 / 4 weeks + 5/week - -(a)\n',
  ],
  ['a broken sum', 'param a = b +\nc\n// Why.\n+ d', 'param a = b +\n  c\n  // Why.\n  + d\n'],
  [
    'a list in a call',
    'growth g = fit(\ndata:a,\ncomponent:[\nx,y\n],family:[ z ]\n)',
    'growth g = fit(\n  data: a,\n  component: [\n    x, y\n  ], family: [z]\n)\n',
  ],
  ['every rule', EVERY_RULE.replace(/^ +/gm, '').replace(/, /g, ' ,'), EVERY_RULE],
  ['an empty file', ' \n', ''],
])('%s', (_, before, after) => {
  expect(format(before)).toEqual({ text: after });
  expect(format(after)).toEqual({ text: after });
});

test('a file with a syntax error is refused', () => {
  expect(format('component a {')).toMatchObject({ diagnostics: [{ code: 'missing-brace' }] });
});
