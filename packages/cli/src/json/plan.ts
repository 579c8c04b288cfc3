/** Fields are named one by one, so that a change to the solver's types cannot change the stored format. */
import { isoDateOf, ownerOf, type Gain, type Limit, type Model, type Plan, type Schedule } from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type * as Json from '../../library.js';

export function planJson(model: Model, plan: Plan, fits: readonly FittedData[]): Json.Plan {
  const { objective, baseline, confidence, chance, sensitivities, expectedFailures, reach, schedule } = plan;
  const nameOf = (source: number): string => model.sources[source].name;
  return {
    objective: { kind: model.goal, value: objective.value, bound: objective.bound },
    testTime: plan.testTime,
    failureRate: plan.failureRate,
    ...(chance !== undefined && { chance }),
    ...sourcesJson(model, plan, fits),
    applications: plan.applications.map(({ failureRate, testTime }, index) => ({
      name: model.applications[index].name,
      failureRate,
      testTime,
    })),
    limits: model.limits.map((limit, index) => plannedLimitJson(model, limit, plan.limits[index])),
    baseline: baseline && { value: baseline.value },
    ...(confidence && {
      confidence: {
        level: confidence.level,
        plainObjective: confidence.plainObjective,
        plainTestTime: confidence.plainTestTime,
      },
    }),
    ...(sensitivities && {
      sensitivities: sensitivities.map(({ source, input, share }) => ({
        source: nameOf(source),
        input,
        share,
      })),
    }),
    ...(expectedFailures && {
      expectedFailures: {
        low: expectedFailures.low,
        median: expectedFailures.median,
        high: expectedFailures.high,
      },
    }),
    ...(reach && { beyondData: reach.beyond.map(nameOf) }),
    ...(schedule && scheduleJson(model, schedule)),
  };
}

export function limitJson(model: Model, limit: Limit): Json.Limit {
  const { file, line, quantity, relation } = limit;
  return {
    ...(file !== undefined && { file }),
    line,
    owner: ownerOf(model, limit),
    ...(isAvailability(limit)
      ? // Fifteen digits give back the 0.999 that was written.
        {
          quantity: 'availability',
          relation: '>=',
          bound: Number(asWritten(limit, limit.bound).toPrecision(15)),
        }
      : { quantity, relation, bound: limit.bound }),
  };
}

/** The solver holds an availability A as the downtime per uptime, 1/A − 1. */
export function asWritten(limit: Limit, value: number): number {
  return isAvailability(limit) ? 1 / (1 + value) : value;
}

function isAvailability({ form }: Limit): boolean {
  return form?.kind === 'availability';
}

function plannedLimitJson(model: Model, limit: Limit, planned: Plan['limits'][number]): Json.PlannedLimit {
  const { value, binding, price, chance } = planned;
  return {
    ...limitJson(model, limit),
    value: asWritten(limit, value),
    binding,
    // |d(1/A − 1)/dA| = 1/A²
    price: isAvailability(limit) ? price * (1 + limit.bound) ** 2 : price,
    ...(chance !== undefined && { chance }),
  };
}

function sourcesJson(
  { sources }: Model,
  plan: Plan,
  fits: readonly FittedData[],
): Pick<Json.Plan, 'components' | 'interactions'> {
  const components: Json.Plan['components'][number][] = [];
  const interactions: Json.Plan['interactions'][number][] = [];
  sources.forEach(({ name, between, fit }, index) => {
    const { testTime, initialRate, failureRate } = plan.sources[index];
    const allocation = {
      testTime,
      initialRate,
      failureRate,
      ...(fits.length > 0 && { fit: fit ? fitJson(fits[fit.dataSet]) : null }),
    };
    if (!between) components.push({ name, ...allocation });
    else interactions.push({ between: [sources[between[0]].name, sources[between[1]].name], ...allocation });
  });
  return { components, interactions };
}

function fitJson({ path, chosen, failures, history, basis }: FittedData): Json.Fit {
  return {
    data: path,
    family: chosen?.growth.family ?? 'none',
    parameters: chosen?.growth.parameters ?? {},
    intervals: chosen?.intervals ?? {},
    failures,
    elapsed: history.end,
    basis,
  };
}

function scheduleJson(
  { sources, calendar }: Model,
  { start, finish, work, extraTester, extraWeek, chanceByDay }: Schedule,
): Pick<Json.Plan, 'schedule' | 'extraTester' | 'extraWeek' | 'chanceByDay'> {
  const teams = calendar?.teams ?? [];
  const gainJson = ({ objective, days }: Gain): Json.Gain => ({ objective, days });
  return {
    schedule: {
      start: isoDateOf(start),
      finish: isoDateOf(finish),
      work: work.map(({ source, team, from, to, testers }) => ({
        source: sources[source].name,
        team: team === null ? null : teams[team].name,
        from: isoDateOf(from),
        to: isoDateOf(to),
        testers,
      })),
    },
    ...(extraTester && {
      extraTester: extraTester.map((gain, team) => ({ team: teams[team].name, ...gainJson(gain) })),
    }),
    ...(extraWeek && { extraWeek: gainJson(extraWeek) }),
    ...(chanceByDay && {
      chanceByDay: chanceByDay.map(({ day, chance }) => ({ day: isoDateOf(day), chance })),
    }),
  };
}
