import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DataError, fitData } from '../src/index.js';
import { expectWithin, read, refusal } from './support.js';

/** Published failure data, which is kept beside the checkout and not in it. */
const FOLDER = new URL('../../../../shared/failure-data/', import.meta.url);

const bytesOf = (path) => readFileSync(new URL(path, FOLDER));
const fitOf = (path, family, options = {}) =>
  fitData(path, bytesOf(path), { family, ...options }).data.fits[0];

describe.skipIf(!existsSync(FOLDER))('public failure data', () => {
  // From SFRAT, C-SFRAT, Rsrat, msrat and SciPy. The last figure is the relative precision of their parameters.
  test.each([
    ['sfrat/SYS1.csv', 'exponential', -974.8065, { faults: 142.8809, decay: 3.420378e-5 }, 2e-6],
    ['sfrat/SYS1.csv', 'weibull', -966.0803, {}, 0],
    ['sfrat/SYS1.csv', 'delayedS', -1035.5732, {}, 0],
    ['musa/sys1.csv', 'gamma', -967.1074, { faults: 154.6, shape: 0.635, decay: 1.61e-5 }, 5e-3],
    ['tohma.csv', 'exponential', -359.8777, { faults: 497.29, decay: 0.0308 }, 2e-4],
    ['tohma.csv', 'gamma', -319.5695, { faults: 483.52, shape: 1.8848, decay: 0.06447 }, 2e-4],
    ['as-saved/ds1.csv', 'exponential', -41.468183, { faults: 129.3406, decay: 0.03179001 }, 1e-5],
    [
      'tomcat5/tomcat5_catalina.csv',
      'gamma',
      -177.7182,
      { faults: 272.9, shape: 4.677, decay: 3.861e-3 },
      3e-4,
    ],
    ['musa/sys1g.csv', 'gamma', -182.23056, { faults: 580.05 }, 1e-4],
  ])('%s, %s', (path, family, logLikelihood, parameters, precision) => {
    const fit = fitOf(path, family);
    expect(Math.abs(fit.logLikelihood - logLikelihood)).toBeLessThan(1e-4);
    for (const [name, value] of Object.entries(parameters))
      expectWithin(fit.parameters[name], value, precision);
  });

  test("SFRAT's AIC for SYS1", () => {
    expect(fitOf('sfrat/SYS1.csv', 'weibull').aic).toBeCloseTo(1938.16, 2);
    expect(fitOf('sfrat/SYS1.csv', 'delayedS').aic).toBeCloseTo(2075.15, 2);
  });

  test('every file fits or has its reason, and just these have no exponential fit', () => {
    const paths = readdirSync(FOLDER, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
    const outcomes = {};
    for (const path of paths.filter((path) => path.endsWith('.csv')).sort()) {
      let outcome = 'refused';
      try {
        const { data } = fitData(path, bytesOf(path));
        expect(data.chosen ?? data.problem, path).toBeDefined();
        outcome = data.fits.find(({ family }) => family === 'exponential').status;
      } catch (error) {
        if (!(error instanceof DataError)) throw error;
      }
      (outcomes[outcome] ??= []).push(path.replace(/.*\/|\.csv/g, ''));
    }
    expect(outcomes).toEqual({
      ok: expect.any(Array),
      'no-growth': ['ss2', 'ss2g', 'sys1g', 'sys2g', 'sys5g', 'DATA3', 'DATA9', 'J4'],
      'too-few-failures': ['tomcat5_tester'],
      refused: ['DATA13', 'SS3'],
    });
  }, 180_000);

  test.each(['example_failure_data_sets', 'model_data', 'covariate_data'])(
    'each sheet of %s reads as its CSV does',
    (name) => {
      const bytes = bytesOf(`as-saved/${name}.xlsx`);
      for (const sheet of refusal(bytes).remedy.choices) {
        const csv = () =>
          bytesOf(sheet.startsWith('DS') ? `as-saved/${sheet.toLowerCase()}.csv` : `sfrat/${sheet}.csv`);
        if (sheet.includes('_'))
          expect(refusal(bytes, { sheet }).message).toContain('No column of failure times');
        else if (['DATA13', 'SS3'].includes(sheet))
          expect(refusal(bytes, { sheet }).message).toBe(refusal(csv()).message);
        else expect(read(bytes, { sheet }).history).toEqual(read(csv()).history);
      }
    },
  );

  test('DATA13 runs backwards twice', () => {
    expect(refusal(bytesOf('sfrat/DATA13.csv')).message).toMatch(/backwards .*data row 58.*data row 68/);
  });

  test("SS3's columns are in different units, and either gives the same faults", () => {
    expect(refusal(bytesOf('sfrat/SS3.csv')).message).toContain('divided by 1000');
    const [gaps, times] = ['gaps', 'times'].map(
      (layout) => fitOf('sfrat/SS3.csv', 'exponential', { layout }).parameters,
    );
    expectWithin(gaps.faults, times.faults, 1e-5);
    expectWithin(gaps.decay * 1000, times.decay, 1e-5);
  });

  test.each([
    ['SYS1', 136],
    ['S2', 54],
    ['CSR2', 129],
  ])('%s keeps its failures that share an instant', (name, failures) => {
    const { times } = read(bytesOf(`sfrat/${name}.csv`)).history;
    expect(times).toHaveLength(failures);
    expect(new Set(times).size).toBeLessThan(failures);
  });

  test.each([1, 2, 3, 4, 5])('DATA%d keeps its unequal intervals', (number) => {
    const [header, ...rows] = bytesOf(`sfrat/DATA${number}.csv`)
      .toString()
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(read(bytesOf(`sfrat/DATA${number}.csv`)).history.ends).toEqual(
      rows.map((row) => Number(row[header.indexOf('T')])),
    );
  });

  test('DATA10 is fitted as counts', () => {
    expect(fitOf('sfrat/DATA10.csv', 'exponential').parameters.faults).toBeCloseTo(1015, 0);
  });
});
