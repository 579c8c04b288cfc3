import {
  formatPercent,
  formatRate,
  formatSpan,
  formatTime,
  roundMission,
  sourcesByApplication,
  type Model,
  type Plan,
} from '@rat/core';
import { shortened } from '../../diagnostics/wording.js';
import type { Application } from '../../generated/ast.js';
import type { Figures } from '../figures.js';
import type { Block } from '../markup.js';
import { caveat, heading } from './parts.js';

const MOST_CONTRIBUTORS = 5;

export function describeApplication(node: Application, figures: Figures | undefined): Block[] {
  const title = heading(`application ${node.name}`, node);
  if (!figures) return title;
  const { model, plan, nodes } = figures;
  const index = nodes.applications.indexOf(node);
  return [
    ...title,
    ...(plan ? [reached(model, plan, index), ...contributors(model, plan, index)] : []),
    ...caveat(figures),
  ];
}

function reached(model: Model, plan: Plan, index: number): Block {
  const { failureRate, testTime } = plan.applications[index];
  const list = [`Failure rate reached: ${formatRate(failureRate, model.unit)}`];
  if (Number.isFinite(1 / failureRate)) {
    const mission = missionOf(model, index, failureRate);
    list.push(
      `Reliability: ${formatPercent(Math.exp(-failureRate * mission))} over ${formatSpan(mission, model.unit)}`,
      `MTBF: ${formatTime(1 / failureRate, model.unit)}`,
    );
  }
  return { list: [...list, `Testing: ${formatTime(testTime, model.unit)}`] };
}

/** The stretch that its own reliability limit names, or else a round one. */
function missionOf({ unit, limits }: Model, index: number, rate: number): number {
  for (const { scope, form } of limits) {
    if (scope.kind === 'application' && scope.index === index && form?.kind === 'reliability')
      return form.over;
  }
  return roundMission(rate, unit);
}

function contributors(model: Model, plan: Plan, index: number): Block[] {
  const total = plan.applications[index].failureRate;
  const members = sourcesByApplication(model)[index];
  const list = members
    .map((source) => {
      const { name, coverage } = model.sources[source];
      return { name, rate: (1 - coverage) * plan.sources[source].failureRate };
    })
    .filter(({ rate }) => rate > 0)
    .sort((a, b) => b.rate - a.rate)
    .slice(0, MOST_CONTRIBUTORS)
    .map(
      ({ name, rate }) =>
        `${shortened(name)}: ${formatRate(rate, model.unit)} (${formatPercent(rate / total, 2)})`,
    );
  return list.length > 0 ? [{ text: 'Largest contributors:' }, { list }] : [];
}
