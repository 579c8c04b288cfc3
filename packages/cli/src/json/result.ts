import {
  daysThrough,
  easedTargets,
  type Diagnostic,
  type Model,
  type NearestPlan,
  type Outcome,
} from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type { Analysis } from '@rat/language';
import type * as Json from '../../library.js';
import { asWritten, limitJson, planJson } from './plan.js';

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
      return {
        ...head(outcome.status),
        ...conflictsJson(model, outcome),
        ...(outcome.nearest && { nearest: nearestJson(model, outcome.nearest, fits) }),
        diagnostics,
      };
    case 'unconfident':
      return { ...head('infeasible' as const), ...conflictsJson(model, outcome), diagnostics };
  }
}

export function invalidJson(diagnostics: readonly Json.Diagnostic[]): Json.Result {
  return { formatVersion: FORMAT_VERSION, status: 'invalid', unit: null, diagnostics };
}

export function diagnosticJson({
  severity,
  code,
  message,
  file,
  range,
  fixes = [],
}: Diagnostic): Json.Diagnostic {
  const place = {
    ...(file !== undefined && { file }),
    line: range.start.line + 1,
    column: range.start.character + 1,
  };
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

function conflictsJson(
  model: Model,
  outcome: Extract<Outcome, { status: 'infeasible' | 'unconfident' }>,
): { conflicts: Json.Conflict[]; attainableConfidence?: number | null } {
  const member = (index: number, attainable: number | undefined): Json.Conflict['limits'][number] => {
    const limit = model.limits[index];
    return {
      ...limitJson(model, limit),
      attainable: attainable === undefined ? null : asWritten(limit, attainable),
    };
  };
  if (outcome.status === 'infeasible') {
    const conflicts = outcome.conflicts.map(({ limits }) => ({
      limits: limits.map(({ limit, attainable }) => member(limit, attainable?.value)),
    }));
    return { conflicts };
  }
  const { limits, attainable, earliestFinish } = outcome.shortfall;
  const days =
    model.calendar && earliestFinish !== undefined ? daysThrough(model.calendar, earliestFinish) : undefined;
  const members = limits.map((index) =>
    member(index, model.limits[index].quantity === 'finish' ? days : undefined),
  );
  return { conflicts: [{ limits: members }], attainableConfidence: attainable };
}

function nearestJson(
  model: Model,
  { factor, plan }: NearestPlan,
  fits: readonly FittedData[],
): Json.NearestPlan {
  const limits = easedTargets(model.limits, factor);
  return { factor, ...planJson({ ...model, limits }, plan, fits) };
}
