import { describe, expect, test } from 'vitest';
import { casesOf, HAS_HISTORIES, realPlan, releasesOf, scoreOf } from './support/backtest.js';

describe.skipIf(!HAS_HISTORIES)('on real histories', () => {
  test.each([
    ['releases', [0.86, 0.94], [0.43, 0.57]],
    ['testLogs', [0.86, 0.94], [0.43, 0.57]],
    ['projects', [0.8, 1], [0, 1]],
  ])('the forecast meets its targets on the set %s', async (set, bound, median) => {
    const { answered, loss, under50, under90 } = await scoreOf(await casesOf(set));
    expect(answered).toBe(1);
    expect(loss).toBeLessThanOrEqual(1);
    expect(under90).toBeGreaterThanOrEqual(bound[0]);
    expect(under90).toBeLessThanOrEqual(bound[1]);
    expect(under50).toBeGreaterThanOrEqual(median[0]);
    expect(under50).toBeLessThanOrEqual(median[1]);
  });

  test('plans for 90% meet their target more often than plain ones, and most of the time', () => {
    const releases = [...releasesOf(['kafka', 'log4j2', 'mng'])];
    const shareMet = (confidence?) => {
      const judged = releases.flatMap((release) => realPlan(release, 1 / 2, confidence)?.met ?? []);
      expect(judged.length).toBeGreaterThan(15);
      return judged.filter(Boolean).length / judged.length;
    };
    const confident = shareMet(0.9);
    // 90% less two standard errors of so few plans.
    expect(confident).toBeGreaterThan(0.75);
    expect(confident).toBeGreaterThan(shareMet());
  });
});
