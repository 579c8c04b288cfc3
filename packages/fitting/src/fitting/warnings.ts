import { FAMILIES, formatNumber, formatRate, formatTime, shippedRate, type Growth } from '@rat/core';
import { bisect } from '../arithmetic.js';
import type { Fitting, FitWarning, RankedFit } from '../fitted-data.js';
import type { Evidence } from './fit-family.js';
import { CRITICAL_VALUE } from './trend.js';

/** What a plan asks of one source: its further testing, and the rate that this reaches before coverage. */
interface PlannedTesting {
  readonly testTime: number;
  readonly rate: number;
}

/** Families within this much AIC of the best fit about equally well. */
const CLOSE_AIC = 2;

/** A testing time of this many times the data's length stands for "never". */
const HORIZON = 1e6;

export function fitWarnings(best: RankedFit, evidence: Evidence): FitWarning[] {
  return [notPeaked(best, evidence), weakTrend(best, evidence), poorFit(best)].filter((warning) => !!warning);
}

/** Reasons to doubt a plan that rests on this fit. The plan's numbers are in the history's unit. */
export function planWarnings(fitting: Fitting, plan: PlannedTesting): FitWarning[] {
  if (!(plan.testTime > 0)) return [];
  return [familiesDisagree(fitting, plan), beyondData(fitting, plan)].filter((warning) => !!warning);
}

function notPeaked({ family, parameters }: RankedFit, { history }: Evidence): FitWarning | undefined {
  const { peak } = FAMILIES[family].curve(parameters);
  if (peak <= history.end) return undefined;
  const [top, end] = [peak, history.end].map((time) => formatTime(time, history.unit, 3));
  const message = `The fitted ${family} curve has not peaked yet: it rises until ${top}, and the data ends at ${end}. Its fall has not been seen, so a plan that rests on it is a guess.`;
  return { code: 'not-peaked', message };
}

function weakTrend({ aic }: RankedFit, { constantRateAic, laplace = 0 }: Evidence): FitWarning | undefined {
  if (aic < constantRateAic - CLOSE_AIC || laplace < -CRITICAL_VALUE) return undefined;
  const message = 'A constant failure rate fits the data about as well, so the fitted growth may be chance.';
  return { code: 'weak-trend', message };
}

function poorFit({ family, goodness }: RankedFit): FitWarning | undefined {
  if (!goodness || goodness.pValue >= 0.01) return undefined;
  const message = `The data strays from the fitted ${family} curve by more than chance (${goodness.test} test, p below 0.01), so the stated uncertainty is too small.`;
  return { code: 'poor-fit', message };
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
  return { code: 'families-disagree', message };
}

function beyondData({ history }: Fitting, { testTime }: PlannedTesting): FitWarning | undefined {
  if (testTime <= history.end) return undefined;
  const [planned, seen] = [testTime, history.end].map((time) => formatTime(time, history.unit, 3));
  const message = `The plan reaches far beyond the data: its testing time of ${planned} is ${formatNumber(testTime / history.end, 3)} times the ${seen} observed. Fit again as testing goes on.`;
  return { code: 'beyond-data', message };
}

function timeToReach(growth: Growth, rate: number): number {
  const rateAfter = shippedRate(growth);
  return rateAfter(0) <= rate ? 0 : bisect((time) => rateAfter(time) <= rate, 0, HORIZON * growth.elapsed);
}
