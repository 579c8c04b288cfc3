import { describe, expect, it } from 'vitest';
import { FAILURE_LOG, manyComponents, OVER_BUDGET, SINGLE } from '../support/models.js';
import { folderWith, rat } from '../support/rat.js';

describe('rat solve', () => {
  it('puts the answer first, then the tables and the prices', () => {
    const { stdout, stderr, status } = rat(['solve', 'examples/example-6.rat']);
    expect(stdout.split('\n')[1]).toMatch(/^Meets every limit: 1\.207 years/);
    expect(stdout).toMatch(/average policy, .*1\.397 years.* 13\.6%/);
    expect(stdout).toMatch(/^C1 +0\.2697 +22% +5 +3\.818$/m);
    expect(stdout).toMatch(/A3 +rate ≤ 7\/year +7\/year +binding$/m);
    // The price is (1 + 1/2 + 1/3) / 7.
    expect(stdout).toMatch(/^A3, line \d+: .*0\.1\/year .*0\.0262 years/m);
    expect([stderr, status]).toEqual(['', 0]);
  });

  it('takes several params from --set', () => {
    const { json } = rat(['solve', '-', '--json', '--set', 'rate=30', '--set=target=3'], { input: SINGLE });
    expect(json.testTime).toBeCloseTo(Math.LN10, 8);
  });

  it('shows a conflict and its fixes on standard error', () => {
    const { stdout, stderr, status } = rat(['solve', '-'], { input: OVER_BUDGET });
    expect(stderr).toMatch(/^<stdin>:14:3: error: .*7\.84/m);
    expect(stderr).toMatch(/fix: .*1\.49/);
    expect(stdout).toMatch(/^Infeasible/);
    expect(status).toBe(1);
  });

  it('lists the most tested of a large model, or with --all, every one', () => {
    const rows = (...flags) =>
      rat(['solve', '-', ...flags], { input: manyComponents(100) }).stdout.match(/^C\d+/gm);
    expect(rows()).toEqual(Array.from({ length: 40 }, (_, index) => `C${100 - index}`));
    expect(rows('--all')).toHaveLength(100);
  });

  it("finds data beside the model, and shows each chance and each rate's range", () => {
    const model =
      'component A { growth fit(data: "log.csv") } component B { failureRate = 0.01 } failureRate <= 0.2';
    const cwd = folderWith({ 'plans/log.csv': FAILURE_LOG, 'plans/a.rat': model });
    const { stdout } = rat(['solve', 'plans/a.rat'], { cwd });
    expect(stdout).toMatch(/Chance\n.* \d+(\.\d+)?% +binding/);
    expect(stdout).toMatch(/^A +95 failures .*\([\d.]+ to [\d.]+\)/m);
    expect(stdout).toContain('given by hand count as exact');
  });
});

describe('rat fit', () => {
  it('says how the file was read, and ranks the families', () => {
    const { stdout, status } = rat(['fit', '-', '--unit', 'days'], { input: FAILURE_LOG });
    expect(stdout).toMatch(
      /Best fit: growth exponential\(faults: [\d.]+, decay: [\d.]+\/day, elapsed: 29\.9573 days\)/,
    );
    expect(stdout).toMatch(/^Family +AIC.*\nexponential /m);
    expect(status).toBe(0);
  });

  it('passes --layout and --until on to the reader', () => {
    const { json } = rat(['fit', '-', '--json', '--layout', 'times', '--until', '10'], {
      input: FAILURE_LOG,
    });
    // 100 · (1 − e^−1) failures by then.
    expect(json).toMatchObject({ layout: 'times', elapsed: 10, failures: 63 });
  });

  it('exits with 1 where there is no growth', () => {
    const speedingUp = Array.from({ length: 60 }, (_, index) => Math.log(index + 2));
    const { json, status } = rat(['fit', '-', '--json', '--family', 'exponential'], {
      input: `FT\n${speedingUp.join('\n')}`,
    });
    expect(json).toMatchObject({ status: 'no-growth', chosen: null, fits: [{ reason: expect.any(String) }] });
    expect(status).toBe(1);
  });
});
