import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/folders.js';
import { exponentialTimes, MISSPELT, OVER_BUDGET, SINGLE } from '../support/models.js';
import { folderWith, RAT, rat } from '../support/rat.js';

it('frames each problem, goes on to the other files, and exits with the gravest status', () => {
  const cwd = folderWith({ 'bad.rat': MISSPELT, 'tight.rat': OVER_BUDGET });
  const { stdout, stderr, status } = rat(['check', 'gone.rat', 'bad.rat', 'tight.rat'], { cwd });
  expect(stdout).toMatch(/^bad\.rat:2:22: error: .*\n {2}2 \| application P \{ uses B .*\n {4}\| {22}\^\n/);
  expect(stdout).toContain('tight.rat:18:1: error');
  expect(stdout).toMatch(/Checked 3 files: 4 errors\.\n$/);
  expect(stderr).toContain('gone.rat');
  expect(status).toBe(2);
});

it('fails on a conflict, and not on a warning', () => {
  expect(rat(['check', '-'], { input: OVER_BUDGET }).status).toBe(1);
  const warned = rat(['check', '-'], { input: `${SINGLE}param spare = 1` });
  expect(warned).toMatchObject({ stdout: expect.stringMatching(/1 warning\.\n$/), status: 0 });
});

it('expands wildcards that the shell has left, and names a pattern that matches nothing', () => {
  const cwd = folderWith({ 'plans (2)/b.rat': SINGLE, 'plans (2)/a [1].rat': SINGLE, 'plans (2)/c.txt': '' });
  expect(
    rat(['check', join('plans (2)', '*.rat'), '**/a [?].rat', '*.rta', '--json'], { cwd }).json.files,
  ).toEqual([
    { file: join('plans (2)', 'a [1].rat'), status: 'optimal' },
    { file: join('plans (2)', 'b.rat'), status: 'optimal' },
    { file: join('plans (2)', 'a [1].rat'), status: 'optimal' },
    { file: '*.rta', status: 'invalid' },
  ]);
});

describe('with imports', () => {
  const MAIN = 'import "team/parts.rat"\nfailureRate <= 1\n';
  const PART = 'component A { growth exponential(rate: 5, decay: 1) }\n';
  const check = (files) => rat(['check', '**/*.rat', '--json'], { cwd: folderWith(files) });

  it('does not ask a part to be a whole model', () => {
    expect(check({ 'plans/main.rat': MAIN, 'plans/team/parts.rat': PART })).toMatchObject({
      json: { files: [{ status: 'optimal' }, { status: 'optimal' }], diagnostics: [] },
      status: 0,
    });
  });

  it("reports a part's mistake once, in the part", () => {
    const { json } = check({
      'plans/main.rat': MAIN,
      'plans/team/parts.rat': `\n${PART.replace('5', '-5')}`,
    });
    expect(json.diagnostics).toMatchObject([
      { file: join('plans/team/parts.rat'), line: 2, severity: 'error' },
    ]);
  });

  it('still checks files that import each other', () => {
    expect(check({ 'a.rat': `import "b.rat"\n${MISSPELT}`, 'b.rat': 'import "a.rat"' }).status).toBe(2);
  });
});

describe('--format github', () => {
  it('escapes what would end a property or the command', () => {
    const model = `param "50%" = 1\n${OVER_BUDGET}`;
    const { stdout, status } = rat(['check', '--format', 'github', 'a,b%.rat'], {
      cwd: folderWith({ 'a,b%.rat': model }),
    });
    const [warning, target, budget, ...rest] = stdout.split('\n');
    expect(warning).toMatch(/^::warning file=a%2Cb%25\.rat,line=1,col=7,endColumn=11,title=[\w-]+::.*50%25/);
    expect(target).toMatch(/^::error file=a%2Cb%25\.rat,line=15,col=3,.*title=infeasible::.*%0AFix: /);
    expect(budget).toMatch(/^::error .*line=19,/);
    expect([rest, status]).toEqual([['Checked 1 file: 2 errors, 1 warning.', ''], 1]);
  });

  it('names files from the top of the checkout, those that cannot be read too', () => {
    const top = folderWith({ 'plans/bad.rat': MISSPELT });
    const args = [RAT, 'check', '--format', 'github', join(top, 'plans/bad.rat'), join(top, 'gone.rat')];
    const options = { cwd: join(top, 'plans'), env: { ...process.env, GITHUB_WORKSPACE: top } };
    expect(String(spawnSync(process.execPath, args, options).stdout)).toMatch(
      /^::error file=plans\/bad\.rat,line=2,.*\n::error file=gone\.rat,title=unreadable-file::Cannot read/,
    );
  });
});

describe('--min-chance', () => {
  // After one week, the rate is at most 1 if it is now at most 4, which is the range's median.
  const input = `unit week
param target = 1/week
component A { growth exponential(rate: 2/week to 8/week, halfLife: 0.5 weeks) testTime = 1 week }
failureRate <= target
minimize testTime`;
  const check = (...flags) => rat(['check', '-', '--json', ...flags], { input });

  it('fails on the target where the odds are below it', () => {
    const { json, status } = check('--min-chance', '80%', '--set', 'target=1.0001');
    expect(json.files[0].chance).toBeCloseTo(0.5, 1);
    expect(json.diagnostics.at(-1)).toMatchObject({ severity: 'error', code: 'below-min-chance', line: 4 });
    expect(status).toBe(1);
  });

  it('passes where they are not', () => {
    // A rate of 8 is the 95th percentile.
    const { json, status } = check('--min-chance', '0.9', '--set', 'target=2');
    expect([json.files[0].chance, status]).toEqual([expect.closeTo(0.95, 1), 0]);
  });

  it('warns where nothing is uncertain', () => {
    expect(rat(['check', '-', '--min-chance', '80%'], { input: SINGLE })).toMatchObject({
      stdout: expect.stringContaining('nothing to check'),
      status: 0,
    });
  });
});

it('runs the nightly job of the docs, which fails once the bugs have picked up', () => {
  const page = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8');
  const [, model] = /## A nightly job[^]*?```rat fragment\n([^]*?)```/.exec(page);
  const [check, summary] = page
    .match(/(?<=run: rat ).*?(?= >>|$)/gm)
    .map((line) => line.replace('$TODAY', '2027-01-29').split(' '));
  const projectWith = (days) => {
    const issues = days.map((day, number) => ({
      number,
      createdAt: new Date(Date.UTC(2026, 8, 1 + day)).toISOString(),
      labels: [{ name: 'bug' }],
      milestone: { title: '2.0' },
      stateReason: 'COMPLETED',
    }));
    return { cwd: folderWith({ 'release.rat': model, 'bugs.json': JSON.stringify(issues) }) };
  };
  const settling = exponentialTimes(100, 0.03);
  expect(rat(check, projectWith(settling)).status).toBe(0);
  expect(rat(summary, projectWith(settling))).toMatchObject({
    stdout: expect.stringMatching(/^## release\.rat/),
    status: 0,
  });
  const lateBugs = Array.from({ length: 40 }, (_, bug) => 110 + bug);
  expect(rat(check, projectWith([...settling, ...lateBugs]))).toMatchObject({
    stdout: expect.stringMatching(/^::error file=release\.rat,/m),
    status: 1,
  });
});
