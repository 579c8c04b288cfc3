// RAT against Ipopt on the same seeded models. Name families as arguments to run only those.
import { join } from 'node:path';
import { formatNumber, planOf, solve, type Model, type Plan } from '@rat/core';
import { evaluator } from '../../packages/core/test/support/evaluate.js';
import { scratchFolder } from '../support/folders.js';
import { buildIpopt, type IpoptAnswer } from './ipopt.js';
import { benchmarkModel, modelText, SHAPES } from './models.js';
import { runRat, solveMsOf } from './run-rat.js';
import { median, printTable } from './table.js';

const IPOPT_SECONDS = 60;
const WARM_UP_MS = 1500;

const ipopt = buildIpopt();
const chosen = process.argv.slice(2);
const results = Object.entries(SHAPES)
  .filter(([name]) => chosen.length === 0 || chosen.includes(name))
  .map(([name, shape]) => {
    const model = benchmarkModel(shape);
    return { name, model, warm: timeWarm(model), cold: timeCold(model), rival: timeIpopt(model) };
  });

const ms = (value: number): string => `${formatNumber(value, 3)} ms`;
const megabytes = (value: number): string => `${Math.round(value)} MB`;
const rivalMs = (rival?: IpoptAnswer): number => rival?.milliseconds ?? 1000 * IPOPT_SECONDS;
printTable(
  [
    'family',
    'Ipopt',
    'RAT warm',
    'ratio',
    'RAT cold',
    'ratio',
    'objective against Ipopt',
    'worst violation, RAT / Ipopt',
    'peak memory, RAT / Ipopt',
  ],
  results.map(({ name, model, warm, cold, rival }) => {
    const evaluate = evaluator(model);
    const [ours, theirs] = [
      evaluate(warm.plan.sources.map(({ testTime }) => testTime)),
      rival && evaluate(rival.times),
    ];
    const over = rival ? '' : 'over ';
    const ratio = (value: number): string => `${over}${formatNumber(rivalMs(rival) / value, 3)}×`;
    return [
      name,
      over + ms(rivalMs(rival)),
      ms(warm.ms),
      ratio(warm.ms),
      ms(cold.ms),
      ratio(cold.ms),
      theirs ? formatNumber(ours.objective / theirs.objective - 1, 1) : '',
      `${formatNumber(ours.violation, 1)} / ${theirs ? formatNumber(theirs.violation, 1) : '–'}`,
      `${megabytes(cold.megabytes)} / ${rival ? megabytes(rival.peakMegabytes) : '–'}`,
    ];
  }),
);
const finished = results.filter(({ rival }) => rival);
const meanLog =
  finished.reduce((sum, { warm, rival }) => sum + Math.log(rivalMs(rival) / warm.ms), 0) / finished.length;
console.log(
  `Geometric mean of the warm ratios where Ipopt finished: ${formatNumber(Math.exp(meanLog), 3)}×\n`,
);

function timeWarm(model: Model): { ms: number; plan: Plan } {
  const times: number[] = [];
  const started = performance.now();
  for (;;) {
    const marks: number[] = [];
    const outcome = solve(model, { onPhase: () => marks.push(performance.now()) });
    const plan = planOf(outcome);
    if (outcome.status !== 'optimal' || !plan) throw new Error(`RAT's status is ${outcome.status}`);
    times.push(marks[1] - marks[0]);
    if (times.length >= 6 && performance.now() - started > WARM_UP_MS)
      return { ms: median(times.slice(times.length >> 1)), plan };
  }
}

function timeCold(model: Model): { ms: number; megabytes: number } {
  const { folder, remove } = scratchFolder({ 'model.rat': modelText(model) });
  const runs = Array.from({ length: model.sources.length > 1000 ? 3 : 15 }, () =>
    runRat(['solve', join(folder, 'model.rat'), '--json', '--timing']),
  );
  remove();
  return { ms: median(runs.map(solveMsOf)), megabytes: median(runs.map((run) => run.megabytes)) };
}

/** Its median run on the better strategy; undefined if it finishes on neither. */
function timeIpopt(model: Model): IpoptAnswer | undefined {
  const copies = Array.from({ length: model.sources.length > 1000 ? 1 : 5 }, () => model);
  const byTime = (a: IpoptAnswer, b: IpoptAnswer): number => a.milliseconds - b.milliseconds;
  return (['monotone', 'adaptive'] as const)
    .flatMap(
      (strategy) =>
        ipopt(copies, strategy, IPOPT_SECONDS)
          .sort(byTime)
          .at(copies.length >> 1) ?? [],
    )
    .filter(({ solved }) => solved)
    .sort(byTime)[0];
}
