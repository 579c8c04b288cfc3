import type { Fit, FittedData } from '@rat/fitting';
import { FORMAT_VERSION } from './result.js';

/** Fields are named one by one, so that a change to the fitter's types cannot change the stored format. */
export function fitJson(data: FittedData): object {
  const { history, failures, layout, description, trend, chosen, problem, warnings } = data;
  return {
    formatVersion: FORMAT_VERSION,
    status: chosen ? 'ok' : 'no-growth',
    ...(problem && { reason: problem }),
    layout,
    description,
    unit: history.unit,
    failures,
    elapsed: history.end,
    trend: trend ? { statistic: trend.statistic, direction: trend.direction } : null,
    fits: data.fits.map(familyJson),
    chosen: chosen
      ? { family: chosen.growth.family, intervals: chosen.intervals, rate: chosen.rate, bands: chosen.bands }
      : null,
    diagnostics: warnings.map(({ code, message }) => ({
      severity: 'warning',
      code,
      message,
      line: null,
      column: null,
    })),
  };
}

function familyJson(fit: Fit): object {
  if (fit.status !== 'ok') return { family: fit.family, status: fit.status, reason: fit.reason };
  const { family, status, parameters, logLikelihood, aic, weight, goodness, holdout } = fit;
  return { family, status, parameters, logLikelihood, aic, weight, goodness, holdout };
}
