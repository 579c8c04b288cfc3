import { formatNumber, listed, type Model, type Param, type Plan } from '@rat/core';
import type { VNode } from 'preact';
import { formatBound, formatParam } from '../figures/wording.js';

interface Props {
  /** Of the model's file. */
  readonly name: string;
  readonly model: Model;
  readonly params: readonly Param[];
  readonly plan: Plan | undefined;
}

const AVERAGE_POLICIES = {
  testTime: 'Testing every component down to one common failure rate, the highest that meets the limits.',
  failureRate: 'Giving every component the same time, the longest that fits the budgets.',
};

/** What a reader who was handed the report, and has never seen the model, needs to know. */
export function Assumptions({ name, model, params, plan }: Props): VNode {
  const { goal, unit, sources } = model;
  const isWeighted =
    sources.some(({ weight, coverage }) => weight !== 1 || coverage !== 0) ||
    model.applications.some(({ frequency }) => frequency !== undefined);
  const terms = {
    Model: (
      <>
        <bdi>{name}</bdi>. Line numbers refer to it.
      </>
    ),
    Params:
      params.length > 0 &&
      listed(
        params.map((param) => settingOf(param, model)),
        'and',
        50,
      ),
    'Test time':
      plan &&
      'A sum over components, as if they were tested one after another. One that applications share counts in each, but once in the total.',
    'Average policy': plan && AVERAGE_POLICIES[goal],
    'Plain plan':
      plan?.confidence && 'The best plan on the fitted curves, with no margin for doubt about them.',
    'System rate':
      plan &&
      isWeighted &&
      'The sum of all rates, each scaled by its weight, its use and the failures that coverage lets through. A component’s own rate is shown before coverage.',
    // The bound of a plan for a confidence holds only for the solver's own cautious curves.
    Bound:
      plan &&
      !plan.confidence &&
      `No plan that meets the limits gets below ${formatBound(model, plan.objective.bound, 7)}.`,
    Curves:
      !sources.some(({ fit }) => fit) &&
      'All were given by hand and count as exact. The result is as good as they are.',
    Units: unit === null && 'The model names none: times are in its own unit, and rates are per that unit.',
  };
  return (
    <footer>
      <dl class="terms" data-testid="assumptions">
        {Object.entries(terms).map(
          ([term, meaning]) =>
            meaning && (
              <>
                <dt>{term}</dt>
                <dd>{meaning}</dd>
              </>
            ),
        )}
      </dl>
    </footer>
  );
}

function settingOf(param: Param, model: Model): string {
  const { name, value, written } = param;
  const setting = `${name} = ${formatParam(param, value, model.unit, 10)}`;
  return value === written ? setting : `${setting} (what-if; the file says ${formatNumber(written, 10)})`;
}
