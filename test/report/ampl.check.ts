import { exportReport } from '@rat/report';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { reportOf } from '../../packages/report/test/models.js';
import { scratchFolder } from '../support/folders.js';
import { PROBLEMS } from './problems.js';

// GLPK reads the linear part of AMPL's language, and evaluates any formula in constants. Between them, the two tests
// put every statement but the closing commands through it.

const { folder, remove } = scratchFolder();
afterAll(remove);

function glpsol(text) {
  const file = join(folder, 'problem.mod');
  writeFileSync(file, `${text.replace(/^option solver minos;[^]*/m, '')}\nend;\n`);
  return execFileSync('glpsol', ['--check', '--math', file], { encoding: 'utf8' });
}

test.each(PROBLEMS)(
  'with its variables held at the plan, its formulas give the plan: %s',
  async (_, text) => {
    const report = await reportOf(text);
    const { objective, limits } = report.analysis.outcome.plan;
    const printed = glpsol(
      exportReport('ampl', report)
        .text.replace(/^var (time_\w+) >= 0, :=/gm, 'param $1 >= 0, :=')
        .replace(/^var (rate_\w+) =/gm, 'param $1 :=')
        .replace(/^(?:minimize|subject to) \w+:([^<>=;]+)[^;]*;/gm, 'printf "value %.17g\\n", $1;'),
    );
    const values = [...printed.matchAll(/^value (.*)$/gm)].map(([, value]) => Number(value));
    const expected = [objective, ...limits].map(({ value }) => value);
    expect(values.map((value, index) => (value === expected[index] ? 1 : value / expected[index]))).toEqual(
      expected.map(() => expect.closeTo(1, 10)),
    );
  },
);

test.each(PROBLEMS)(
  'with its curves taken out, it is a linear model with a row for each limit: %s',
  async (_, text) => {
    const report = await reportOf(text);
    const printed = glpsol(
      exportReport('ampl', report).text.replace(/^(var \w+(?: >= 0)?)(?:, :=| =).*;$/gm, '$1;'),
    );
    const rows = Number(/Number of rows\s*=\s*(\d+)/.exec(printed)?.[1]);
    expect(rows).toBe(report.analysis.model.limits.length + 1);
  },
);
