import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FAILURE_LOG } from '../support/models.js';
import { folderWith, RAT, rat } from '../support/rat.js';

const HEADER = 'Key,Filed on,Component/s,Affects Version/s,Resolution';

/** A bug a day from 1 January 2024: 60 of release 1.0, then 60 of 2.0. Every third is of Search, every tenth a duplicate. */
const ROWS = Array.from({ length: 120 }, (_, day) => {
  const date = new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
  const [component, resolution] = [day % 3 ? 'Cart' : 'Search', day % 10 ? 'Fixed' : 'Duplicate'];
  return `SHOP-${day},${date},${component},${day < 60 ? '1.0' : '2.0'},${resolution}`;
});

const csv = (rows) => [HEADER, ...rows, ''].join('\n');
const PARTS = { 'data/part-1.csv': csv(ROWS.slice(0, 80)), 'data/part-2.csv': csv(ROWS.slice(70)) };
const CREATED = ['--column', 'created=Filed on'];
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

describe('rat fit', () => {
  const fit = (...flags) =>
    rat(['fit', 'data/part-*.csv', '--json', '--family', 'exponential', ...CREATED, ...flags], {
      cwd: folderWith(PARTS),
    }).json;

  it('counts a bug that is in two parts once, accounts for every row, and warns of duplicates', () => {
    const { failures, rows, diagnostics } = fit();
    expect([failures, rows]).toEqual([
      120,
      { read: 130, kept: 120, leftOut: [{ reason: 'repeated-key', rows: 10 }] },
    ]);
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ code: 'rejected-bugs', fixes: ['--except Resolution=Duplicate'] }),
    );
  });

  it.each([
    [['--except', 'resolution=duplicate'], 108],
    [['--release', '2.0', '--component', 'Search'], 20],
    [['--only', 'Component/s=Cart', '--only', 'Component/s=Sea*', '--only', 'Affects Version/s=1.0'], 60],
    [['--component', 'Cart', '--component', 'Search', '--since', '2024-02-01', '--until', '2024-02-29'], 29],
  ])('%j keeps %d bugs', (flags, failures) => {
    expect(fit(...flags).failures).toBe(failures);
  });

  it('counts the days of each tester', () => {
    expect(fit('--testers', '2')).toMatchObject({ unit: 'day', elapsed: 240, days: { to: '2024-04-29' } });
  });

  it('names the releases when --release is none of them', () => {
    expect(fit('--release', '3').diagnostics[0].message).toContain('Choose from 2.0 or 1.0');
  });

  it('forecasts from the draws of a named family', () => {
    const args = [
      'fit',
      '-',
      '--json',
      '--family',
      'exponential',
      '--forecast',
      '30:1000',
      '--forecast=0:10',
    ];
    const [ahead, seen] = rat(args, { input: FAILURE_LOG }).json.forecasts;
    // Of 100 faults, 95 are found, and 100 · (1 − e^−1) were by time 10.
    expect(ahead).toMatchObject({ from: 30, to: 1000 });
    expect(Math.abs(ahead.percentiles[49] - 5)).toBeLessThanOrEqual(1);
    expect(seen.percentiles).toEqual(Array(99).fill(63));
  });

  it('forecasts where no family fits, and keeps the exit status', () => {
    const { json, status } = rat(['fit', '-', '--json', '--forecast', '4:8'], { input: 'FT\n3\n4\n' });
    expect([json.status, status]).toEqual(['no-growth', 1]);
    const [{ percentiles }] = json.forecasts;
    expect(percentiles).toEqual(percentiles.toSorted((a, b) => a - b));
    expect(percentiles[98]).toBeGreaterThan(percentiles[0]);
  });
});

describe('rat init', () => {
  const INIT = ['init', 'data/part-1.csv', 'data/part-2.csv', ...CREATED];

  it('drafts a model of one release in another folder, which solves to a schedule', () => {
    const cwd = folderWith({ ...PARTS, 'plans/notes': '' });
    expect(rat([...INIT, '--release', '2.0', '-o', 'plans/shop.rat'], { cwd }).status).toBe(0);
    expect(read(cwd, 'plans/shop.rat')).toContain('file "../data/part-1.csv", "../data/part-2.csv"');
    // Of the 60 bugs of 2.0, Cart has 40 and Search 20, of which 4 and 2 are duplicates.
    expect(rat(['solve', 'plans/shop.rat', '--json'], { cwd }).json).toMatchObject({
      status: 'optimal',
      components: [
        { name: 'Cart', fit: { failures: 36, basis: 'forecast' } },
        { name: 'Search', fit: { failures: 18 } },
      ],
      schedule: { start: '2024-04-30' },
    });
  });

  it('drafts one component of an export that names none, and the plan says once how it was read', () => {
    const cwd = folderWith({ 'bugs.csv': 'Created\n2024-01-01\n2024-01-03\n2024-02-01\n' });
    rat(['init', 'bugs.csv', '-o', 'shop.rat'], { cwd });
    expect(rat(['solve', 'shop.rat'], { cwd }).stdout.match(/Read as a tracker/g)).toHaveLength(1);
  });

  it('prints the draft, and names the releases where there is nobody to ask', () => {
    expect(rat(INIT, { cwd: folderWith(PARTS) })).toMatchObject({
      stdout: expect.stringMatching(/^model /),
      stderr: expect.stringContaining('--release with 2.0 or 1.0'),
      status: 0,
    });
  });

  it.each([
    ['3.0\n1.0\n', 0, /only "Affects Version\/s" = "1\.0"/],
    ['all\n', 0, /^(?![^]*only )model/],
    ['', 2, /^$/],
  ])('asks for the release on a terminal, and takes the answer %j', (input, status, draft) => {
    const cwd = folderWith({
      ...PARTS,
      'terminal.cjs': 'process.stdin.isTTY = process.stderr.isTTY = true;',
    });
    const args = ['--require', './terminal.cjs', RAT, ...INIT];
    expect(spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' })).toMatchObject({
      stderr: expect.stringMatching(/2\.0 +60 bugs[^]*Which release/),
      stdout: expect.stringMatching(draft),
      status,
    });
  });

  it('replaces a model only with --force, and its data never', () => {
    const cwd = folderWith({ ...PARTS, 'shop.rat': '// mine' });
    linkSync(join(cwd, 'data/part-2.csv'), join(cwd, 'link.rat'));
    const init = (...flags) => rat([...INIT, ...flags], { cwd });
    expect(init('-o', 'shop.rat')).toMatchObject({ stderr: expect.stringContaining('--force'), status: 2 });
    expect(init('-o', 'link.rat', '--force').status).toBe(2);
    expect([read(cwd, 'shop.rat'), read(cwd, 'link.rat')]).toEqual(['// mine', PARTS['data/part-2.csv']]);
    expect(init('-o', 'shop.rat', '--force').status).toBe(0);
    expect(read(cwd, 'shop.rat')).toMatch(/^model /);
  });

  it('writes nothing for data that it cannot read', () => {
    const cwd = folderWith({ 'notes.csv': 'Who,What\nAnn,Cake\n' });
    expect(rat(['init', 'notes.csv', '-o', 'a.rat'], { cwd }).status).toBe(2);
    expect(existsSync(join(cwd, 'a.rat'))).toBe(false);
  });
});
