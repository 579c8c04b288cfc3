import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { bytesOf, countsOf, read, refusal, timesOf, workbook } from './support.js';

const CLEAN = 'T,FC\n1.5,9\n20,4\n1200.25,1\n';
const HISTORY = countsOf([9, 4, 1], [1.5, 20, 1200.25]);

test.each([
  ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['mixed line ends', 'T,FC\r1.5,9\r\n20,4\n1200.25,1'],
  ['UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['Windows-1252', Buffer.from('T,FC,Qualité\n1.5,9,é\n20,4,\n1200.25,1,', 'latin1')],
  ['semicolons and decimal commas', 'sep=;\nT;FC\n1,5;9\n20;4\n1.200,25;1'],
  ['thousands commas', 'T,FC\n1.5,9\n20,4\n"1,200.25",1'],
  ['spaces between thousands', 'T;FC\n1,5;9\n20;4\n1\u00a0200,25;1'],
  ['columns lined up with spaces', '   T   FC\n 1.5    9\n  20    4\n1200.25  1'],
  ['spaces after commas', 'Note, T, FC\nx, "1.5", 9\ny, 20, 4\nz, "1,200.25", 1'],
  ['another case and order, and more columns', 'fc,Note,t,\n9,"a,\nb",1.5,\n4.0,,2e1,\n1,,1200.25,'],
  ['a last column with no name', 'T,FC,\n1.5,9,1\n20,4,2\n1200.25,1,3'],
  ['a title and blank rows', `Failures\nDate:,2024-05-01\n\n${CLEAN.replace('20,', ',\n \n20,')}\n\n,,\n`],
  ['a row of units and a total', 'T,FC\n-,count\n1.5,9\n20,4\n1200.25,1\nTotal,14'],
  ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\``],
  [
    'a workbook',
    workbook({
      Data: [['Release 4'], [], [null, 'T', 'FC'], [null, 1.5, 9], [null, '20', 4], [null, 1200.25, 1]],
      Empty: [],
    }),
  ],
])('%s', (_, content) => expect(read(content).history).toEqual(HISTORY));

describe('decimal marks', () => {
  test('a single column may have decimal commas', () => {
    expect(read('FT\n1,5\n20,25').history).toEqual(timesOf([1.5, 20.25]));
  });

  test('another column, or the need for whole counts, settles 1.200', () => {
    expect(read('FT;Load\n1.200;0,5').history).toEqual(timesOf([1200]));
    expect(read('T;FC\n1;1.200').history).toEqual(countsOf([1200]));
    expect(read(workbook({ A: [['FT'], [1], [1.234]] })).history).toEqual(timesOf([1, 1.234]));
  });

  test('with nothing to settle it, the row is named', () => {
    expect(refusal('FN;FT\n1;15\n2;1.200').message).toMatch(/row 3 .* 1\.200.* decimals or for thousands/);
    expect(refusal('FN;FT\n1;1,5\n2;2.5').message).toMatch(/row 3 .* another decimal mark/);
  });
});

describe('workbooks', () => {
  const two = workbook({ 'R&amp;D': [['FT'], [3]], Ops: [['FT'], [4]] });

  test('a sheet is chosen by name, in any case', () => {
    expect(read(two, { sheet: 'r&d' })).toMatchObject({
      history: timesOf([3]),
      description: expect.stringContaining('sheet "R&D"'),
    });
    expect(read(two, { sheet: 'Ops' }).history).toEqual(timesOf([4]));
  });

  test('with several sheets and none named, or a wrong one, they are listed', () => {
    expect(refusal(two).message).toBe('The workbook has 2 sheets. Set sheet to "R&D" or "Ops".');
    expect(refusal(two, { sheet: 'QA' }).remedy).toEqual({ option: 'sheet', choices: ['R&D', 'Ops'] });
    expect(refusal(CLEAN, { sheet: 'QA' }).message).toContain('not a workbook');
  });

  test.each([
    [false, 45292],
    [true, 43830],
  ])('dates are known by their style (counted from 1904: %s)', (from1904, date) => {
    const rows = [
      ['Week', 'Bugs'],
      [{ date }, 5],
      [{ date: date + 7 }, 3],
    ];
    expect(read(workbook({ A: rows }, { from1904 })).description).toContain('from 2024-01-01 to 2024-01-14');
  });

  test('a name that is merged down several rows holds for each, but a count does not', () => {
    const rows = [
      ['Component', 'T', 'FC'],
      ['api', 1, 9],
      [null, 2, 4],
      ['ui', 1, 5],
      [null, 2, null],
    ];
    const bytes = workbook({ A: rows }, { merged: ['A2:A3', 'A4:A5', 'C4:C5'] });
    expect(read(bytes, { component: 'api' }).history).toEqual(countsOf([9, 4]));
    expect(refusal(bytes, { component: 'ui' }).message).toContain('"FC" is empty');
  });

  test('strings may be inline, in runs, and under a namespace prefix', () => {
    const header = '<x:c t="inlineStr"><x:is><x:r><x:t>F</x:t></x:r><x:r><x:t>T</x:t></x:r></x:is></x:c>';
    const sheet = `<x:worksheet><x:row>${header}</x:row><x:row><x:c><x:f>1+2</x:f><x:v>3</x:v></x:c></x:row></x:worksheet>`;
    expect(read(workbook({ A: [] }, { parts: { 'xl/worksheets/0.xml': sheet } })).history).toEqual(
      timesOf([3]),
    );
  });
});

test.each([
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'binary file'],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls workbook'],
  ['a zip archive', zipSync({ 'a.csv': bytesOf(CLEAN) }), 'not an .xlsx workbook'],
  ['half a workbook', workbook({ A: [['FT'], [3]] }).slice(0, 400), 'damaged or cut short'],
  ['a sign-in page', '<!DOCTYPE html><html></html>', 'web page'],
  ['an open quote', 'Summary,Created\n"a,2024-01-01\nb,2024-01-02', 'Row 2 has a quote that is not closed'],
])('%s gets its reason', (_, content, message) => expect(refusal(content).message).toContain(message));
