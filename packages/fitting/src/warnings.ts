import {
  counted,
  FAMILIES,
  formatNumber,
  formatRate,
  formatTime,
  REACH,
  shippedRate,
  type Growth,
} from '@rat/core';
import { bisect } from './arithmetic.js';
import type { Fitting, FitWarning, RankedFit } from './fitted-data.js';
import type { Evidence } from './fitting/fit-family.js';
import { CRITICAL_VALUE } from './fitting/trend.js';
import { failuresBy, failuresIn, type History } from './history.js';

/** What a plan asks of one source: its further testing, and the rate that this reaches before coverage. */
interface PlannedTesting {
  readonly testTime: number;
  readonly rate: number;
}

/** Families within this much AIC of the best fit about equally well. */
const CLOSE_AIC = 2;

/** A testing time of this many times the data's length stands for "never". */
const HORIZON = 1e6;

/** The backtest has no history with fewer failures. */
export const FEWEST_TESTED = 20;

/** Reasons to doubt the forecast. It is as wide as they call for, so none stops a plan. */
export function forecastWarnings(history: History): FitWarning[] {
  const warning = thinData(history) ?? noDecline(history);
  return warning ? [warning] : [];
}

export function familyWarnings(best: RankedFit, evidence: Evidence): FitWarning[] {
  return [notPeaked(best, evidence), weakTrend(best, evidence), poorFit(best)].filter((warning) => !!warning);
}

/** Reasons to doubt a plan that rests on this fit. The plan's numbers are in the history's unit. */
export function planWarnings(fitting: Fitting, plan: PlannedTesting): FitWarning[] {
  if (!(plan.testTime > 0)) return [];
  const disagreement = fitting.basis === 'family' ? familiesDisagree(fitting, plan) : undefined;
  return [disagreement, beyondData(fitting, plan)].filter((warning) => !!warning);
}

function thinData(history: History): FitWarning | undefined {
  const failures = failuresIn(history);
  if (failures >= FEWEST_TESTED) return undefined;
  const span = `${history.unit ? '' : 'a time of '}${formatTime(history.end, history.unit, 3)}`;
  if (failures === 0)
    return {
      code: 'thin-data',
      gravity: 'grave',
      message: `The data has no bugs in ${span}, so the forecast is a guess.`,
      advice: 'Check that this part was tested, and that the right rows are taken.',
    };
  return {
    code: 'thin-data',
    gravity: 'caution',
    message: `The data has only ${counted(failures, 'bug')} in ${span}, so the forecast is wide.`,
    advice: `Join this part with another, or plan again once it has ${FEWEST_TESTED}.`,
  };
}

/** Compares the last third of the time with the third before it, so that a slow start does not count as a rise. */
function noDecline(history: History): FitWarning | undefined {
  const { end, unit } = history;
  const seenBy = failuresBy(history);
  const [first, second, all] = [1, 2, 3].map((thirds) => Math.round(seenBy((thirds * end) / 3)));
  const [before, lately] = [second - first, all - second];
  const hasFallenFrom = (earlier: number): boolean => earlier - lately > Math.sqrt(earlier + lately);
  const hasRisen = lately - before > CRITICAL_VALUE * Math.sqrt(before + lately) && lately > first;
  if (!hasRisen && (hasFallenFrom(before) || hasFallenFrom(first))) return undefined;
  const lastThird = unit ? formatTime(end / 3, unit, 3) : 'third of the time';
  const counts = `${lately} in the last ${lastThird}, and ${before} in as long before that`;
  return hasRisen
    ? {
        code: 'not-peaked',
        gravity: 'grave',
        message: `Bugs are coming faster, not slower: ${counts}. The forecast assumes a fall that has not been seen.`,
        advice: 'Check that the data is of one release, and promise no date until the bugs slow down.',
      }
    : {
        code: 'weak-trend',
        gravity: 'caution',
        message: `Bugs have not clearly slowed down yet: ${counts}. The forecast assumes that they will, as in most projects.`,
        advice: 'Check that the data is of one release, and plan again as new bugs come in.',
      };
}

function notPeaked({ family, parameters }: RankedFit, { history }: Evidence): FitWarning | undefined {
  const { peak } = FAMILIES[family].curve(parameters);
  if (peak <= history.end) return undefined;
  const [top, end] = [peak, history.end].map((time) => formatTime(time, history.unit, 3));
  const message = `The fitted ${family} curve has not peaked yet: it rises until ${top}, and the data ends at ${end}. Its fall has not been seen, so a plan that rests on it is a guess.`;
  const advice = 'Promise no date until the bugs slow down.';
  return { code: 'not-peaked', gravity: 'grave', message, advice };
}

function weakTrend({ aic }: RankedFit, { constantRateAic, laplace = 0 }: Evidence): FitWarning | undefined {
  if (aic < constantRateAic - CLOSE_AIC || laplace < -CRITICAL_VALUE) return undefined;
  const message = 'A constant failure rate fits the data about as well, so the fitted growth may be chance.';
  const advice = 'Leave out the family to plan on the forecast, which allows for that.';
  return { code: 'weak-trend', gravity: 'grave', message, advice };
}

function poorFit({ family, goodness }: RankedFit): FitWarning | undefined {
  if (!goodness || goodness.pValue >= 0.01) return undefined;
  const message = `The data strays from the fitted ${family} curve by more than chance (${goodness.test} test, p below 0.01), so the stated uncertainty is too small.`;
  const advice = 'Leave out the family to plan on the forecast, which allows for bursts.';
  return { code: 'poor-fit', gravity: 'caution', message, advice };
}

function familiesDisagree({ fits, history }: Fitting, { rate }: PlannedTesting): FitWarning | undefined {
  const { end, unit } = history;
  const ranked = fits.filter((fit) => fit.status === 'ok');
  const needs = ranked
    .filter(({ aic }) => aic <= ranked[0].aic + CLOSE_AIC)
    .map(({ family, parameters }) => ({
      family,
      time: timeToReach({ family, parameters, elapsed: end }, rate),
    }))
    .sort((a, b) => a.time - b.time);
  const [least, most] = [needs.at(0), needs.at(-1)];
  // Twice a trifle is still a trifle.
  if (!least || !most || most.time <= Math.max(2 * least.time, least.time + end / 10)) return undefined;
  const [short, long] = [least, most].map(({ family, time }) => {
    const bound = time >= HORIZON * end ? 'over ' : '';
    return `${bound}${formatTime(time, unit, 3)} by ${family}`;
  });
  const message = `Families that fit the data about equally well lead to very different testing times: reaching ${formatRate(rate, unit, 3)} takes ${short}, and ${long}.`;
  const advice = 'Add a confidence, or leave out the family to plan on the forecast.';
  return { code: 'families-disagree', gravity: 'caution', message, advice };
}

/** The forecast widens with the horizon, so only a family's plan needs a warning before the edge of reach. */
function beyondData({ history, basis }: Fitting, { testTime }: PlannedTesting): FitWarning | undefined {
  const isOutOfReach = testTime > REACH * history.end;
  if (basis === 'forecast' ? !isOutOfReach : testTime <= history.end) return undefined;
  const [planned, seen] = [testTime, history.end].map((time) => formatTime(time, history.unit, 3));
  const message = `The plan reaches far beyond the data: its testing time of ${planned} is ${formatNumber(testTime / history.end, 3)} times the ${seen} observed.`;
  return isOutOfReach
    ? {
        code: 'beyond-data',
        gravity: 'grave',
        message,
        advice: 'Promise no date: ease the target, or fit again as testing goes on.',
      }
    : { code: 'beyond-data', gravity: 'caution', message, advice: 'Fit again as testing goes on.' };
}

function timeToReach(growth: Growth, rate: number): number {
  const rateAfter = shippedRate(growth);
  return rateAfter(0) <= rate ? 0 : bisect((time) => rateAfter(time) <= rate, 0, HORIZON * growth.elapsed);
}
