import { planOf, type Outcome } from '@rat/core';
import { loadModel } from '../analysis/load-model.js';

const COMPONENTS = 40;
const APPLICATIONS = 8;

/** Shares of what the targets need. The smallest collides with one of them, the others only with several at once. */
const BUDGETS = [0.01, 0.5, 0.95];
const ROUNDS = 3;

/**
 * Explains a few made-up conflicts, so that the user's first one does not wait for that code to be compiled.
 * It gives way between them, so a real job waits for one at most.
 */
export async function warmUp(giveWay: () => Promise<void>): Promise<(Outcome | undefined)[]> {
  const outcomes = [];
  for (let round = 0; round < ROUNDS; round++) {
    await giveWay();
    const model = await loadModel(sampleModel());
    const need = planOf(model.analyze().outcome)?.testTime ?? 0;
    for (const share of BUDGETS) {
      await giveWay();
      outcomes.push(model.analyze({ set: { budget: share * need } }).outcome);
    }
  }
  return outcomes;
}

function sampleModel(): string {
  const names = Array.from({ length: COMPONENTS }, (_, i) => `c${i}`);
  const components = names.map((name, i) => {
    const growth =
      i % 2
        ? `exponential(rate: ${1.5 + (i % 7)}, decay: ${0.5 + (i % 3)})`
        : `pareto(rate: ${1.5 + (i % 5)}, scale: 1.5, shape: ${1.5 + (i % 3)})`;
    return `component ${name} { growth ${growth} }`;
  });
  const applications = Array.from({ length: APPLICATIONS }, (_, j) => {
    const members = names.filter((_, i) => i % APPLICATIONS === j || (i + j) % 5 === 0);
    return `application a${j} { uses ${members.join(', ')} failureRate <= ${10.5 + j} }`;
  });
  return [
    'param budget = 1000',
    ...components,
    ...applications,
    'testTime <= budget',
    'minimize testTime',
  ].join('\n');
}
