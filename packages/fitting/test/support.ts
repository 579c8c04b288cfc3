import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { DataError, readHistory, type History, type ReadOptions } from '../src/index.js';

export const bytesOf = (content: string | Uint8Array) =>
  typeof content === 'string' ? strToU8(content) : content;

/** Rows written on one line, with a bar between them. */
export const lines = (text) => text.replaceAll('|', '\n');

export const read = (content: string | Uint8Array, options?: ReadOptions) =>
  readHistory(bytesOf(content), options);

/** The DataError that reading throws. */
export function refusal(content: string | Uint8Array, options?: ReadOptions): DataError {
  try {
    read(content, options);
  } catch (error) {
    if (error instanceof DataError) return error;
    throw error;
  }
  return expect.unreachable('The file was read.');
}

export const timesOf = (times: number[], end = times[times.length - 1]): History => ({
  kind: 'times',
  unit: null,
  end,
  times,
});

export const countsOf = (counts: number[], ends = counts.map((_, i) => i + 1)): History => ({
  kind: 'counts',
  unit: null,
  end: ends[ends.length - 1],
  ends,
  counts,
});

export function expectWithin(actual: number, expected: number, relative: number) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(relative);
}

/** A curve of each family that expects about 150 failures by time 100. */
export const TRUE_CURVES = Object.entries({
  exponential: { faults: 170, decay: 0.02 },
  pareto: { rate: 15, scale: 10, shape: 1.8 },
  logarithmic: { rate: 10, theta: 0.02 },
  power: { scale: 0.005, shape: 0.5 },
  weibull: { faults: 165, scale: 55, shape: 1.5 },
  gamma: { faults: 160, decay: 0.06, shape: 3 },
  delayedS: { faults: 170, decay: 0.035 },
  inflectionS: { faults: 160, decay: 0.05, inflection: 8 },
  logLogistic: { faults: 190, scale: 50, shape: 2 },
  logNormal: { faults: 190, scale: 45, sigma: 0.9 },
}).map(([family, parameters]) => ({ family, parameters, elapsed: 100 }));

/**
 * A workbook of sheets of rows. A cell is text, a number, `{ date }` for a serial number styled as a date,
 * or `{ days }` for one styled in `timeFormat`. `merged` lists ranges such as "A2:A4".
 */
export function workbook(
  sheets,
  { from1904 = false, timeFormat = '[h]:mm:ss', merged = [], parts = {} } = {},
) {
  const strings = [];
  const cellXml = (cell, reference) => {
    if (cell === null) return '';
    if (typeof cell === 'string') return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    return `<c r="${reference}" s="${cell.date ? 1 : cell.days ? 2 : 0}"><v>${cell.date ?? cell.days ?? cell}</v></c>`;
  };
  const rowXml = (cells, i) =>
    `<row r="${i + 1}">${cells.map((cell, j) => cellXml(cell, 'ABCDEF'[j] + (i + 1))).join('')}</row>`;
  const each = (xml) => Object.keys(sheets).map(xml).join('');
  const files = {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${from1904}"/><sheets>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="a/worksheet" Target="worksheets/${i}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmt numFmtId="164" formatCode="${timeFormat}"/><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [
        `xl/worksheets/${i}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</worksheet>`,
      ]),
    ),
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), {
    mtime: '2024-01-01',
  });
}
