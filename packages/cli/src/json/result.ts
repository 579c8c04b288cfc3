import { ownerOf, type Diagnostic, type Model, type Outcome, type Plan } from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type { Analysis } from '@rat/language';
import type * as Json from '../../library.js';

export const FORMAT_VERSION = 1;

export function resultJson({ model, outcome, fits, ...study }: Analysis): Json.Result {
  const diagnostics = study.diagnostics.map(diagnosticJson);
  if (!model || !outcome) return invalidJson(diagnostics);

  const head = <Status>(status: Status) =>
    ({ formatVersion: FORMAT_VERSION, status, unit: model.unit }) as const;
  switch (outcome.status) {
    case 'optimal':
      return { ...head(outcome.status), ...planJson(model, outcome.plan, fits), diagnostics };
    case 'stopped':
      return {
        ...head(outcome.status),
        ...(outcome.plan && planJson(model, outcome.plan, fits)),
        diagnostics,
      };
    case 'unbounded':
      return { ...head(outcome.status), diagnostics };
    case 'infeasible':
    case 'unconfident':
      return { ...head('infeasible' as const), ...conflictsJson(model, outcome), diagnostics };
  }
}

export function invalidJson(diagnostics: readonly Json.Diagnostic[]): Json.Result {
  return { formatVersion: FORMAT_VERSION, status: 'invalid', unit: null, diagnostics };
}

export function diagnosticJson({ severity, code, message, range, fixes = [] }: Diagnostic): Json.Diagnostic {
  const place = { line: range.start.line + 1, column: range.start.character + 1 };
  return {
    severity,
    code,
    message,
    ...place,
    ...(fixes.length > 0 && { fixes: fixes.map(({ title }) => title) }),
  };
}

export function placelessJson({ code, message }: { code: string; message: string }): Json.Diagnostic {
  return { severity: 'error', code, message, line: null, column: null };
}

function planJson(model: Model, plan: Plan, fits: readonly FittedData[]): Json.Plan {
  const components: Json.Plan['components'][number][] = [];
  const interactions: Json.Plan['interactions'][number][] = [];
  model.sources.forEach(({ name, between, fit }, index) => {
    const { testTime, initialRate, failureRate } = plan.sources[index];
    const allocation = {
      testTime,
      initialRate,
      failureRate,
      ...(fits.length > 0 && { fit: fitJson(fit && fits[fit.dataSet]) }),
    };
    if (!between) components.push({ name, ...allocation });
    else
      interactions.push({
        between: [model.sources[between[0]].name, model.sources[between[1]].name],
        ...allocation,
      });
  });

  return {
    objective: { kind: model.goal, value: plan.objective.value, bound: plan.objective.bound },
    testTime: plan.testTime,
    failureRate: plan.failureRate,
    components,
    interactions,
    applications: plan.applications.map(({ failureRate, testTime }, index) => ({
      name: model.applications[index].name,
      failureRate,
      testTime,
    })),
    limits: plan.limits.map(({ value, binding, price, chance }, index) => ({
      ...limitJson(model, index),
      value,
      binding,
      price,
      ...(chance !== undefined && { chance }),
    })),
    baseline: plan.baseline && { value: plan.baseline.value },
    ...(plan.confidence && { confidence: confidenceJson(plan.confidence) }),
  };
}

function confidenceJson({
  level,
  plainObjective,
  plainTestTime,
}: NonNullable<Plan['confidence']>): Json.Plan['confidence'] {
  return { level, plainObjective, plainTestTime };
}

function fitJson(data: FittedData | undefined): Json.Fit | null {
  if (!data?.chosen) return null;
  const { growth, intervals } = data.chosen;
  return { data: data.path, family: growth.family, parameters: growth.parameters, intervals };
}

function conflictsJson(
  model: Model,
  outcome: Extract<Outcome, { status: 'infeasible' | 'unconfident' }>,
): { conflicts: Json.Conflict[]; attainableConfidence?: number | null } {
  if (outcome.status === 'unconfident') {
    const { limits, attainable } = outcome.shortfall;
    const conflict = { limits: limits.map((limit) => ({ ...limitJson(model, limit), attainable: null })) };
    return { conflicts: [conflict], attainableConfidence: attainable };
  }
  const conflicts = outcome.conflicts.map(({ limits }) => ({
    limits: limits.map(({ limit, attainable }) => ({
      ...limitJson(model, limit),
      attainable: attainable?.value ?? null,
    })),
  }));
  return { conflicts };
}

function limitJson(model: Model, index: number): Json.Limit {
  const limit = model.limits[index];
  const { line, quantity, relation, bound } = limit;
  return { line, owner: ownerOf(model, limit), quantity, relation, bound };
}
