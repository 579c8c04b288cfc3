import {
  headlineText,
  isOutOfReach,
  nearestOf,
  plannedFigures,
  proofOf,
  ROUGH_GUIDE,
  summaryOf,
  type Analysis,
  type Tone,
} from '@rat/presenter';
import { printable } from './cells.js';
import { dataLines } from './fit.js';
import { applicationTable, limitTable, priceLines, sourceLines } from './plan.js';
import { scheduleBlocks } from './schedule.js';
import type { Style } from './style.js';
import { paragraphs, type Layout } from './table.js';

/** What to do, by when, how likely it is to work, and the largest risk. The diagnostics come next, printed apart. */
export function answerText(analysis: Analysis, { style }: Layout): string {
  const { model, outcome } = analysis;
  if (!model || !outcome) return '';
  const { status, badge, headline, keyFigures, risk, proof } = summaryOf(analysis);
  const hasPlan = proof !== undefined;
  const paint = painter(style, badge.tone);
  return paragraphs(
    [
      ...(hasPlan && model.title ? [printable(model.title)] : []),
      style.bold(`${paint(`${badge.label}:`)} ${printable(headlineText(headline))}.`),
      printable(headline.detail),
      ...(status === 'stopped' && proof ? [proof] : []),
    ],
    keyFigures.map(
      ({ title, value, note, tone }) =>
        `${title}: ${style.bold(painter(style, tone)(printable(value)))} (${printable(note)})`,
    ),
    risk ? [`${style.bold(painter(style, risk.tone)('Largest risk:'))} ${printable(risk.text)}`] : [],
  );
}

/** The schedule and the tables, in the order of the results page. Under a conflict, those of the nearest plan. */
export function detailsText(analysis: Analysis, layout: Layout): string {
  const { style } = layout;
  const figures = plannedFigures(analysis);
  const nearest = nearestOf(analysis);
  if (nearest) {
    return paragraphs(
      [style.bold(style.yellow('The nearest plan')), nearest.caveat, printable(nearest.summary)],
      ...scheduleBlocks(nearest.figures, layout),
      sourceLines(nearest.figures, layout),
      limitTable(nearest.figures.model, nearest.missed, layout, () => 'missed'),
    );
  }
  if (!figures) return '';
  return paragraphs(
    isOutOfReach(figures) ? [style.yellow(ROUGH_GUIDE)] : [],
    ...scheduleBlocks(figures, layout),
    sourceLines(figures, layout),
    dataLines(analysis, figures, layout),
    applicationTable(figures, layout),
    limitTable(figures.model, figures.limits, layout, ({ binding }) => (binding ? 'binding' : '')),
    priceLines(figures, layout),
    analysis.outcome?.status === 'optimal' ? [style.dim(proofOf(figures, true))] : [],
  );
}

function painter(style: Style, tone: Tone | undefined): (text: string) => string {
  return tone ? { good: style.green, caution: style.yellow, bad: style.red }[tone] : String;
}
