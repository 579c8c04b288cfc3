import { parseArgs } from 'node:util';
import { planOf, solve } from '@rat/core';
import { evaluator } from '../../packages/core/test/support/evaluate.js';
import { faultsOf } from '../../packages/core/test/support/faults.js';
import { HARD_KINDS, hardModel } from '../../packages/core/test/support/hard-models.js';
import { buildIpopt } from './ipopt.js';
import { printTable } from './table.js';

/** Solves seeded hard models with RAT and with Ipopt, and fails on any fault of ours. */

const BATCH = 100;
const SECONDS_A_MODEL = 2;

const { values } = parseArgs({
  options: { count: { type: 'string', default: '10000' }, from: { type: 'string', default: '0' } },
});
const [first, count] = [Number(values.from), Number(values.count)];
const ipopt = buildIpopt();
const tallies = HARD_KINDS.map((kind) => ({ kind, models: 0, faults: 0, compared: 0, ipoptWorse: 0 }));

for (let start = first; start < first + count; start += BATCH) {
  const batch = Array.from({ length: Math.min(BATCH, first + count - start) }, (_, k) =>
    hardModel(start + k),
  );
  const answers = ipopt(
    batch.map(({ model }) => model),
    'monotone',
    SECONDS_A_MODEL,
  );
  batch.forEach((hard, k) => {
    const outcome = solve(hard.model);
    const faults = faultsOf(hard, outcome, [answers[k].times]);
    const rival = evaluator(hard.model)(answers[k].times);
    if (outcome.status === 'infeasible' && rival.violation === 0) faults.push('Ipopt met every limit');
    for (const fault of faults) console.error(`seed ${start + k} (${hard.kind}): ${fault}`);

    const tally = tallies[HARD_KINDS.indexOf(hard.kind)];
    const ours = planOf(outcome)?.objective.value;
    tally.models++;
    if (faults.length > 0) tally.faults++;
    if (ours === undefined || rival.violation > 1e-9) return;
    tally.compared++;
    if (rival.objective > ours * 1.001 && ours > 0) tally.ipoptWorse++;
  });
}

printTable(
  ['kind', 'models', "RAT's faults", "Ipopt's plan holds the limits", 'and is over 0.1% worse'],
  tallies.map(({ kind, models, faults, compared, ipoptWorse }) => [
    kind,
    models,
    faults,
    compared,
    ipoptWorse,
  ]),
);
const failed = tallies.reduce((sum, { faults }) => sum + faults, 0);
console.log(`${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
