import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Growth, Model } from '@rat/core';
import { evaluator, objectiveTerms, termsOf } from '../../packages/core/test/support/evaluate.js';
import { timeToCut } from '../../packages/core/test/support/random-models.js';

export type Strategy = 'monotone' | 'adaptive';

export interface IpoptAnswer {
  readonly solved: boolean;
  readonly milliseconds: number;
  readonly peakMegabytes: number;
  readonly times: readonly number[];
}

/** Past its own limit Ipopt finishes the iteration that it is in; one that takes longer than this is cut off. */
const GRACE_SECONDS = 60;

/** Compiles the driver, and returns a function that hands models to Ipopt. It answers nothing if it was cut off. */
export function buildIpopt(): (
  models: readonly Model[],
  strategy: Strategy,
  seconds: number,
) => IpoptAnswer[] {
  const folder = mkdtempSync(join(tmpdir(), 'rat-ipopt-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const driver = join(folder, 'ipopt-driver');
  const source = join(import.meta.dirname, 'ipopt-driver.c');
  if (spawnSync('cc', ['-O2', source, '-o', driver, '-lipopt', '-lm'], { stdio: 'inherit' }).status !== 0) {
    console.error('This needs a C compiler and Ipopt. On Debian: apt-get install gcc coinor-libipopt-dev');
    process.exit(2);
  }

  return (models, strategy, seconds) => {
    try {
      const output = execFileSync(driver, [strategy, String(seconds)], {
        input: models.map(problemText).join('\n'),
        encoding: 'utf8',
        maxBuffer: Infinity,
        timeout: 1000 * (seconds * models.length + GRACE_SECONDS),
        env: { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' },
      });
      return output.trim().split('\n').map(parseAnswer);
    } catch (error) {
      if (error instanceof Error && 'code' in error && error.code === 'ETIMEDOUT') return [];
      throw error;
    }
  };
}

function parseAnswer(line: string): IpoptAnswer {
  const [status, seconds, kilobytes, ...times] = line.split(' ').map(Number);
  return { solved: status === 0, milliseconds: 1000 * seconds, peakMegabytes: kilobytes / 1024, times };
}

function problemText(model: Model): string {
  const lower = model.sources.map(() => 0);
  const upper = model.sources.map(({ growth }) => (typeof growth === 'number' ? 0 : Infinity));
  const rows = model.limits.filter(({ scope, quantity, relation, bound }) => {
    if (scope.kind !== 'source' || quantity !== 'testTime') return true;
    if (relation !== '<=') lower[scope.index] = Math.max(lower[scope.index], bound);
    if (relation !== '>=') upper[scope.index] = Math.min(upper[scope.index], bound);
    return false;
  });
  const start = startingTimes(model);
  const shares = model.sources.map(() => 0);
  for (const { source, share } of objectiveTerms(model)) shares[source] = share;
  const entries = rows.flatMap((limit, row) =>
    termsOf(model, limit).map(({ source, share }) => [row, source, share]),
  );

  return [
    [model.sources.length, rows.length, entries.length],
    ...model.sources.map(({ growth }, i) => [
      ...curveNumbers(growth),
      lower[i],
      upper[i],
      start[i],
      ...(model.goal === 'testTime' ? [shares[i], 0] : [0, shares[i]]),
    ]),
    ...rows.map(({ quantity, bound }) => [Number(quantity === 'testTime'), bound]),
    ...entries,
  ]
    .map((numbers) => numbers.join(' '))
    .join('\n');
}

/** Times inside the limits that drive the model. From zero, Ipopt takes many times as long on the large families. */
function startingTimes(model: Model): number[] {
  const isTarget = model.goal === 'testTime';
  const { values } = evaluator(model)(model.sources.map(() => 0));
  const asked = model.sources.map(() => (isTarget ? 1 : Infinity));
  model.limits.forEach((limit, index) => {
    if (limit.quantity === model.goal || limit.relation !== '<=' || limit.bound === 0) return;
    const terms = termsOf(model, limit);
    for (const { source } of terms) {
      asked[source] = isTarget
        ? Math.max(asked[source], values[index] / limit.bound)
        : Math.min(asked[source], limit.bound / terms.length);
    }
  });
  return asked.map((amount, i) =>
    isTarget ? timeToCut(model.sources[i].growth, 1.1 * amount) : amount < Infinity ? 0.9 * amount : 0,
  );
}

function curveNumbers(growth: Growth | number): number[] {
  if (typeof growth === 'number') return [growth, Infinity, 0];
  const { rate, decay, scale, shape } = growth.parameters;
  return growth.family === 'exponential' ? [rate, 1 / decay, 0] : [rate, scale, shape];
}
