import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { DataError, fitData, fitHistory, MAX_DATA_BYTES } from '../src/index.js';
import { bytesOf, countsOf, refusal, timesOf, workbook } from './support.js';

describe('past a limit', () => {
  test('bytes', () =>
    expect(refusal(new Uint8Array(MAX_DATA_BYTES + 1)).message).toContain('limit of 200 MB'));
  test('rows', () =>
    expect(refusal(`IF\n${'1\n'.repeat(1_100_000)}`).message).toContain('limit of 1,000,000 rows'));
  test('cells', () =>
    expect(refusal(`T,FC\n1,2${','.repeat(41_000_000)}`).message).toContain('40,000,000 cells'));

  test('cells that short rows leave out', () => {
    expect(refusal(`${'Component,'.repeat(500)}Created\n${'a\n'.repeat(90_000)}`).message).toContain(
      '40,000,000 cells',
    );
  });

  /** A workbook whose directory states this unpacked size for its sheet. */
  function stating(size) {
    const bytes = Buffer.from(
      workbook({ A: [['FT'], ...Array.from({ length: 40_000 }, (_, i) => [Math.sqrt(i)])] }),
    );
    bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/worksheets/0.xml') - 22);
    return bytes;
  }

  test("a workbook's unpacked size", () => {
    expect(refusal(stating(MAX_DATA_BYTES + 1)).message).toContain('Unpacked, the workbook is larger');
  });

  test('a sheet that is larger than it states is not read in part', () => {
    expect(refusal(stating(100_000)).message).toContain('damaged');
  });
});

/** More runs, as in RAT_FUZZ_RUNS=50000, search further. */
const numRuns = Number(process.env.RAT_FUZZ_RUNS ?? 400);

function expectSound(fitting, draws) {
  const numbers = [];
  JSON.stringify({ fitting, draws }, (_, value) => (typeof value === 'number' && numbers.push(value), value));
  expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
  expect(draws.length).toBe(fitting.projection ? 1000 : 0);
}

describe('fuzzing', () => {
  const SHEET = workbook({
    A: [['Created', 'Component'], ...[0, 1, 2, 4, 9, 30].map((day) => [{ date: 45292 + day }, 'a'])],
  });
  const SAMPLES = [
    'FN,IF,FT\n1,3,3\n2,4,7\n3,9,16\n4,30,46\n5,99,145\n',
    'time,fault,indicator\n3,0,1\n0,0,1\n9,0,1\n30,0,1\n99,0,0\n',
    'Title\nWeek;Failures\r\n1,5;9\r\n2,5;4\r\n4;1\r\nTotal;14',
    'Month\tTotal bugs\nJan 2024\t9\nFeb 2024\t14\nMar 2024\t15\n',
    'Summary,Issue Type,Created,Component/s\n"a,\n""b""",Bug,13/01/24 9:15 AM,a\nc,Task,2024-02-01T10:00:00+01:00,"a,b"\n',
    '[{"createdAt":"2024-01-20T08:00:00Z","labels":[{"name":"a"}]},{"createdAt":"2024-01-02","labels":[]}]',
    '1 9\n2 4\n3 1\n',
    'Gap (h:mm),Component\n1:30,a\n2:45:10,b\n30:00,a\n',
    'Year,Week,Bugs\n2023,52,9\n2024,1,4\n,2,1\n',
    'Date,Time,Month,Result\n24/01/15,9:30,Jan,Fail\n24/02/03,14:00,Feb,Fail\n',
  ].map(bytesOf);
  const PIECES = [
    '"',
    ',',
    ';',
    '\t',
    '\n',
    '\r',
    '\0',
    ' ',
    '-',
    '.',
    '/',
    ':',
    '<',
    '0',
    '9',
    'e29',
    'e-29',
    '999999',
    '\ufeff',
    'é',
    '',
  ];
  const edits = fc.array(
    fc.tuple(
      fc.nat(9999),
      fc.nat(2),
      fc.oneof(fc.constantFrom(...PIECES).map(bytesOf), fc.uint8Array({ maxLength: 2 })),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const mutated = (bytes, changes) =>
    changes.reduce((result, [place, cut, piece]) => {
      const at = place % (result.length + 1);
      return Buffer.concat([result.subarray(0, at), piece, result.subarray(at + cut)]);
    }, bytes);
  const parts = unzipSync(SHEET);
  const files = fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(...SAMPLES, SHEET), edits)
        .map(([bytes, changes]) => mutated(bytes, changes)),
    },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.constantFrom(...Object.keys(parts)), edits)
        .map(([part, changes]) => zipSync({ ...parts, [part]: mutated(parts[part], changes) })),
    },
  );
  const options = fc.oneof(
    fc.constant({}),
    fc.record(
      {
        layout: fc.constantFrom('gaps', 'times', 'counts', 'cumulativeCounts', 'tracker'),
        component: fc.constant('a'),
        until: fc.constantFrom(2, 1e9, '2024-02-10', '3 weeks'),
      },
      { requiredKeys: [] },
    ),
  );

  test('a damaged file gives sound numbers or a DataError', () => {
    const property = fc.property(files, options, (bytes, options) => {
      try {
        const { data, draws } = fitData('data', bytes, options);
        expectSound(data, draws);
      } catch (error) {
        if (!(error instanceof DataError)) throw new Error(`${strFromU8(bytes)}`, { cause: error });
        expect(error.message).not.toMatch(/undefined|NaN|\n/);
      }
    });
    fc.assert(property, { seed: 7, numRuns });
  }, 0);

  test('an odd history gives sound numbers', () => {
    const gaps = fc.array(fc.constantFrom(0, 1e-12, 1e-3, 1, 1, 2, 7, 1e3, 1e9), {
      minLength: 2,
      maxLength: 14,
    });
    const ends = (steps) => steps.map((_, i) => steps.slice(0, i + 1).reduce((a, b) => a + b));
    const histories = fc.oneof(
      fc
        .tuple(gaps.map(ends), fc.constantFrom(1e-9, 1, 1e6))
        .map(([times, tail]) => timesOf(times, times.at(-1) + tail)),
      fc
        .array(fc.constantFrom(0, 0, 0, 1, 2, 30, 1e6), { minLength: 1, maxLength: 14 })
        .map((counts) => countsOf(counts)),
    );
    const property = fc.property(histories, (history) => {
      const { fitting, draws } = fitHistory(history);
      expectSound(fitting, draws);
    });
    fc.assert(property, { seed: 7, numRuns: numRuns / 10 });
  }, 0);
});
