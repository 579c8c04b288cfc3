import { countQuantiles, curveOf, FAMILY_NAMES, meanFailures, type FamilyName, type Growth } from '@rat/core';
import { runningSums } from '../arithmetic.js';
import type { ChosenFit, FamilyChoice, Fitting, Period } from '../fitted-data.js';
import { correlated } from '../forecast/correlation.js';
import { forecastOf } from '../forecast/forecast.js';
import { failuresBy, failuresIn, seedOf, stretchesOf, type History } from '../history.js';
import { withLazyFields } from '../lazy.js';
import { hashed, seededRandom } from '../random.js';
import { drawCurves, drawFamily, DRAWS } from '../uncertainty/draws.js';
import { centralInterval, CHART_DRAWS, project } from '../uncertainty/projection.js';
import { familyWarnings, forecastWarnings } from '../warnings.js';
import { evidenceOf, fitFamily, roughened, type FamilyFit } from './fit-family.js';
import { rankFamilies, screenFamilies } from './ranking.js';
import { MEDIUM } from './sample.js';
import { laplaceStatistic, trendOf } from './trend.js';

export interface HistoryRequest {
  readonly history: History;
  readonly family?: FamilyChoice;
  /** A calendar day in the history's time, where it is dated. Charts then show whole days or weeks. */
  readonly dayLength?: number;
}

export interface FittedHistory {
  readonly fitting: Fitting;
  /** Equally likely curves given the data, in random order. Empty where `fitting` has no projection. */
  readonly draws: readonly Growth[];
}

const CHART_POINTS = 400;
const PERCENTILES = Array.from({ length: 99 }, (_, i) => (i + 1) / 100);

/** With no family, the forecast, which never fails. Otherwise the fit of that family, or the best of all. */
export function fitHistory(history: History, family?: FamilyChoice, dayLength?: number): FittedHistory {
  if (!family) return byForecast(history, dayLength);
  return byFamily(history, family === 'best' ? FAMILY_NAMES : [family], dayLength);
}

/** The histories of one export. Each gets the draws that it would alone, but the forecasts' are ordered to err together. */
export function fitHistories(requests: readonly HistoryRequest[], checkpoint?: () => void): FittedHistory[] {
  const fits = requests.map(({ history, family, dayLength }) => {
    checkpoint?.();
    return fitHistory(history, family, dayLength);
  });
  const forecasts = fits.filter(({ fitting }) => fitting.basis === 'forecast');
  const seed = forecasts.map(({ fitting }) => seedOf(fitting.history)).reduce(hashed, 0);
  const lists = correlated(
    forecasts.map(({ draws }) => draws),
    seed,
  );
  const reordered = new Map(forecasts.map((fitted, i) => [fitted, { ...fitted, draws: lists[i] }]));
  return fits.map((fitted) => reordered.get(fitted) ?? fitted);
}

/**
 * The 1st to the 99th percentile of the failures in each period, from the draws that a plan would use, or the
 * forecast's where the family does not fit. The part of a period that the data covers counts as seen.
 */
export function forecastFailures(
  history: History,
  periods: readonly Period[],
  family?: FamilyChoice,
): (Period & { readonly percentiles: number[] })[] {
  const fitted = family ? fitHistory(history, family).draws : [];
  const draws = fitted.length > 0 ? fitted : forecastOf(history, DRAWS).draws;
  const seenBy = failuresBy(history);
  return periods.map(({ from, to }) => {
    const seen = Math.round(seenBy(to)) - (from > 0 ? Math.round(seenBy(from)) : 0);
    const means = meanFailures(draws.map(curveOf), Math.max(from, history.end), Math.max(to, history.end));
    return { from, to, percentiles: countQuantiles(means, PERCENTILES).map((count) => seen + count) };
  });
}

function byForecast(history: History, dayLength?: number): FittedHistory {
  const forecast = forecastOf(history, DRAWS);
  const redraw = (earlier: History): readonly Growth[] => forecastOf(earlier, CHART_DRAWS).draws;
  const projection = project(history, { kind: 'forecast', ...forecast, redraw }, dayLength);

  const known = {
    ...factsOf(history, laplaceStatistic(history)),
    basis: 'forecast',
    projection,
    fits: [],
    warnings: forecastWarnings(history),
  } as const;
  return { fitting: withLazyFields(known, { chosen: () => screenedFit(history) }), draws: forecast.draws };
}

/** No plan on the forecast uses the best family, and an export may have fifty histories, so it is found the quick way. */
function screenedFit(history: History): ChosenFit | undefined {
  const evidence = evidenceOf(history, MEDIUM);
  const rough = roughened(evidence);
  const best = screenFamilies(evidence, rough);
  return best && chosenFit(best, drawFamily(best, DRAWS, rough, seededRandom(seedOf(history))), history);
}

function byFamily(history: History, families: readonly FamilyName[], dayLength?: number): FittedHistory {
  const evidence = evidenceOf(history);
  const { fits, weighted, problem } = rankFamilies(families, evidence);
  const facts = { ...factsOf(history, evidence.laplace), basis: 'family', fits } as const;
  const [best] = fits;
  if (best.status !== 'ok') return { fitting: { ...facts, problem, warnings: [] }, draws: [] };

  const { draws, drawsOfBest } = drawCurves(weighted, evidence);
  const chosen = chosenFit(weighted[0], drawsOfBest, history);
  function redraw(earlier: History): Growth[] {
    const past = evidenceOf(earlier);
    const fit = fitFamily(best.family, past);
    return fit.status === 'ok' ? drawFamily(fit, CHART_DRAWS, past, seededRandom(seedOf(earlier))) : [];
  }
  const projection = project(history, { kind: 'family', growth: chosen.growth, draws, redraw }, dayLength);
  const warnings = familyWarnings(best, evidence);
  return {
    fitting: {
      ...facts,
      projection,
      chosen,
      warnings,
    },
    draws,
  };
}

function chosenFit({ family, parameters }: FamilyFit, draws: readonly Growth[], { end }: History): ChosenFit {
  const intervals = Object.keys(parameters).map(
    (name) => [name, centralInterval(new Float64Array(draws.map((draw) => draw.parameters[name])))] as const,
  );
  return { growth: { family, parameters, elapsed: end }, intervals: Object.fromEntries(intervals) };
}

function factsOf(
  history: History,
  laplace: number | undefined,
): Pick<Fitting, 'history' | 'failures' | 'observed' | 'trend'> {
  return {
    history,
    failures: failuresIn(history),
    observed: observedPoints(history),
    ...(laplace !== undefined && { trend: trendOf(laplace) }),
  };
}

function observedPoints(history: History): Fitting['observed'] {
  const stretches = stretchesOf(history);
  const totals = runningSums(stretches.map(({ count }) => count));
  const stride = Math.ceil(stretches.length / CHART_POINTS);
  const points = stretches
    .map(({ to }, i) => ({ time: to, failures: totals[i] }))
    .filter((_, i) => (stretches.length - 1 - i) % stride === 0);
  const hasTail = points.at(-1)?.time !== history.end;
  return hasTail ? [...points, { time: history.end, failures: totals.at(-1) ?? 0 }] : points;
}
