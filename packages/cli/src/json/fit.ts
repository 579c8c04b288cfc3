import { isoDateOf } from '@rat/core';
import type { Fit, FittedData, Period } from '@rat/fitting';
import type * as Json from '../../library.js';
import { fixesAsFlags } from '../text/fit.js';
import { FORMAT_VERSION } from './result.js';

type Forecast = Period & { readonly percentiles: readonly number[] };

/** Fields are named one by one, so that a change to the fitter's types cannot change the stored format. */
export function fitJson(data: FittedData, forecasts?: readonly Forecast[]): object {
  const { history, failures, layout, description, days, rows, trend, chosen, projection, problem } = data;
  return {
    formatVersion: FORMAT_VERSION,
    status: chosen ? 'ok' : 'no-growth',
    ...(problem && { reason: problem }),
    layout,
    description,
    rows: {
      read: rows.read,
      kept: rows.kept,
      leftOut: rows.leftOut.map(({ reason, rows }) => ({ reason, rows })),
    },
    days: days ? { from: isoDateOf(days.from), to: isoDateOf(days.to) } : null,
    unit: history.unit,
    failures,
    elapsed: history.end,
    trend: trend ? { statistic: trend.statistic, direction: trend.direction } : null,
    fits: data.fits.map(familyJson),
    chosen:
      chosen && projection
        ? {
            family: chosen.growth.family,
            intervals: chosen.intervals,
            rate: projection.rate,
            bands: projection.bands,
          }
        : null,
    forecasts: forecasts?.map(({ from, to, percentiles }) => ({ from, to, percentiles })),
    diagnostics: [
      ...data.warnings.map(({ code, message, advice }) => warningJson(code, `${message} ${advice}`)),
      ...data.dataWarnings.map(({ code, message, fixes }) => warningJson(code, message, fixesAsFlags(fixes))),
    ],
  };
}

function warningJson(code: string, message: string, fixes: readonly string[] = []): Json.Diagnostic {
  return { severity: 'warning', code, message, line: null, column: null, ...(fixes.length > 0 && { fixes }) };
}

function familyJson(fit: Fit): object {
  if (fit.status !== 'ok') return { family: fit.family, status: fit.status, reason: fit.reason };
  const { family, status, parameters, logLikelihood, aic, weight, goodness, holdout } = fit;
  return { family, status, parameters, logLikelihood, aic, weight, goodness, holdout };
}
