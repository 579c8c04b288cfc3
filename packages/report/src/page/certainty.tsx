import { formatPercent, formatRate, formatTime, type Model } from '@rat/core';
import type { VNode } from 'preact';
import { BarChart, type BarRow } from '../charts/bar-chart.js';
import { Legend } from '../charts/legend.js';
import type { Figures, LimitFigures } from '../figures/figures.js';
import { descending } from '../figures/lists.js';
import { formatChance, formatShare, limitInWords, listed } from '../figures/wording.js';
import { usePaging } from '../widgets/paging.js';
import { Section } from '../widgets/text.js';

/** How far a plan that rests on fitted curves can be trusted. */
export function Certainty({ figures }: { readonly figures: Figures }): VNode | null {
  const { model, plan, limits, sources } = figures;
  const rated = descending(
    limits.filter(({ chance }) => chance !== undefined),
    ({ chance = 0 }) => -chance,
  );
  const { shown, footer } = usePaging('chances', rated, { live: 8, report: 100 });
  if (!sources.some(({ fit }) => fit)) return null;
  const byHand = sources.filter(({ fit }) => !fit).map(({ name }) => name);
  const level = plan.confidence?.level;
  return (
    <Section title="How sure this is" lead={leadOf(figures, rated.length > 0)} testId="certainty">
      {rated.length > 0 && (
        <figure>
          {level !== undefined && (
            <Legend entries={[{ label: 'Confidence asked for', shape: 'tick', class: 'marker' }]} />
          )}
          <BarChart
            rows={shown.map((limit) => barOf(model, limit, level))}
            max={100}
            axisTitle="Chance that the limit holds (%)"
          />
          {footer}
        </figure>
      )}
      <dl class="terms">
        <dt>Proven</dt>
        <dd>
          The plan meets every limit on the best-fitting curves.{' '}
          {level === undefined
            ? 'Its bound on the best possible plan holds for those curves.'
            : 'Its bound says how little any plan could do with on those curves; that no cheaper plan reaches the same confidence is not proven.'}
        </dd>
        <dt>Estimated</dt>
        <dd>
          Chances, intervals and bands. They come from many curves drawn in proportion to how well they
          explain the data, and suppose that testing goes on as it has so far.
        </dd>
        {byHand.length > 0 && (
          <>
            <dt>Taken as exact</dt>
            <dd>
              The curves and rates given by hand: {listed(byHand, 5)}. Any doubt about them is not in the
              chances.
            </dd>
          </>
        )}
      </dl>
    </Section>
  );
}

function leadOf({ model: { goal, unit }, plan }: Figures, hasRateLimits: boolean): string {
  if (!hasRateLimits)
    return 'The rates on this page are estimates from failure data. The model sets no limit on them.';
  if (!plan.confidence) {
    return 'A plan that sits exactly on a limit misses it about half the time. To pay for better odds, add “confidence 90%” to the model.';
  }
  const { level, plainObjective, plainTestTime } = plan.confidence;
  const asked = `${formatPercent(level)} confidence`;
  const extra = plan.testTime - plainTestTime;
  const rise = plan.objective.value - plainObjective;
  if (extra > 1e-6 * plan.testTime) {
    const share = plainTestTime > 0 ? ` (${formatShare(extra / plainTestTime)})` : '';
    return `${asked} takes ${formatTime(extra, unit, 3)}${share} more testing than the plain plan’s ${formatTime(plainTestTime, unit)}.`;
  }
  if (rise <= 1e-6 * plainObjective) return `${asked} takes no more testing than the plain plan.`;
  return goal === 'failureRate'
    ? `${asked} takes no more testing than the plain plan, but raises the system’s rate by ${formatRate(rise, unit, 3)}.`
    : `${asked} takes no more testing than the plain plan, but moves it to where it costs more.`;
}

function barOf(model: Model, limit: LimitFigures, level: number | undefined): BarRow {
  const chance = limit.chance ?? 0;
  const rule = limitInWords(model, limit);
  return {
    of: { name: `${limit.name}, ${rule}`, line: limit.line },
    segments: [{ size: 100 * chance, class: 'series-0', tooltip: rule }],
    marker: level && 100 * level,
    value: formatChance(chance),
  };
}
