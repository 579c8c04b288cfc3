import { counted, curveOf, FAMILIES, formatNumber } from '@rat/core';
import type { Fit, FittedData, RankedFit } from '@rat/fitting';
import { formatShare, INTERVAL_METHODS, maximum, parametersOf, unitName, withUnit } from '@rat/presenter';
import type { VNode } from 'preact';
import { Chart } from '../charts/chart.js';
import { Legend } from '../charts/legend.js';
import { Band, Line, Rule, sampled } from '../charts/marks.js';
import { horizontalScale, verticalScale } from '../charts/scales.js';

interface Props {
  readonly data: FittedData;
}

const CURVES = 3;

/** What a statistician would check: the trend, the method, and each family's fit. */
export function FitStatistics({ data }: Props): VNode {
  return (
    <>
      <p class="caption">
        {data.trend?.summary} {INTERVAL_METHODS[data.basis]}
      </p>
      <div class="pair">
        <FitChart data={data} />
        <Parameters data={data} />
      </div>
      {data.fits.length > 0 && <FitRanking fits={data.fits} />}
    </>
  );
}

/** The failures so far against the best few curves, carried on past the data to show where they part. */
function FitChart({ data }: Props): VNode {
  const { history, observed, failures, projection } = data;
  const to = history.end * (projection ? 1.5 : 1);
  const curves = data.fits
    .filter((fit) => fit.status === 'ok')
    .slice(0, CURVES)
    .map(({ family, parameters }, rank) => {
      const curve = curveOf({ family, parameters, elapsed: 0 });
      return { family, class: `series-${rank}`, points: sampled(0, to, (time) => curve.failures(time)) };
    });
  const slices = (projection?.totals ?? []).map(({ time, failures }) => ({ x: time, ...failures }));
  const highs = [
    ...slices.filter(({ x }) => x <= to).map(({ high }) => high),
    ...curves.flatMap(({ points }) => points.map(({ y }) => y)),
  ];
  const top = Math.min(2 * failures, maximum([failures, ...highs.filter(Number.isFinite)]));
  const scales = { x: horizontalScale({ to }), y: verticalScale({ to: top }, 200) };
  const recorded = [
    { x: 0, y: 0 },
    ...observed.map(({ time, failures }) => ({ x: time, y: failures })),
    { x: history.end, y: failures },
  ];
  return (
    <figure>
      <Chart
        scales={scales}
        xTitle={withUnit('Testing since the start', unitName('time', history.unit))}
        yTitle="Failures in all"
        summary={`${counted(failures, 'failure')} over time, against the fitted curves`}
      >
        {projection && <Band scales={scales} class="band" slices={slices} />}
        {projection && <Rule scales={scales} at={history.end} />}
        {curves.toReversed().map((curve) => (
          <Line scales={scales} class={curve.class} points={curve.points} />
        ))}
        <Line scales={scales} class="ink thin" points={recorded} />
      </Chart>
      <Legend
        entries={[
          { label: 'Recorded', shape: 'line', class: 'ink thin' },
          ...curves.map((curve) => ({ label: curve.family, shape: 'line' as const, class: curve.class })),
          projection !== undefined && { label: '90% range', shape: 'box', class: 'band' },
          projection !== undefined && { label: 'Today', shape: 'tick', class: 'rule' },
        ]}
      />
    </figure>
  );
}

function Parameters({ data }: Props): VNode | null {
  if (data.basis === 'forecast' || !data.chosen) return null;
  const { family } = data.chosen.growth;
  return (
    <div class="parameters">
      <h4>
        {data.fits.length === 1 ? 'Named in the model' : 'Best fit'}: {family}
      </h4>
      <p class="caption">{FAMILIES[family].doc}</p>
      <div class="scroller" tabIndex={0} role="group" aria-label="Parameters">
        <table>
          <thead>
            <tr>
              <th scope="col">Parameter</th>
              <th scope="col" class="number">
                Estimate
              </th>
              <th scope="col" class="number">
                90% interval
              </th>
            </tr>
          </thead>
          <tbody>
            {parametersOf(data).map(({ name, value, interval }) => (
              <tr>
                <th scope="row">{name}</th>
                <td class="number">{value}</td>
                <td class="number">{interval}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

interface Column {
  readonly title: string;
  readonly hint: string;
  readonly cell: (fit: RankedFit) => string;
}

/** These mean nothing of one family alone. */
const COMPARISONS: readonly Column[] = [
  { title: 'AIC', hint: 'lower is better', cell: ({ aic }) => aic.toFixed(1) },
  { title: 'Weight', hint: 'of the evidence', cell: ({ weight }) => formatShare(weight) },
];

const CHECKS: readonly Column[] = [
  {
    title: 'Goodness',
    hint: 'p; low is poor',
    cell: ({ goodness }) =>
      !goodness ? '–' : goodness.pValue < 0.001 ? '<0.001' : goodness.pValue.toFixed(3),
  },
  {
    title: 'Held-out tail',
    hint: 'predicted / seen',
    cell: ({ holdout }) => (holdout ? `${formatNumber(holdout.predicted, 3)} / ${holdout.observed}` : '–'),
  },
];

/** Best first. A family with no fit has its reason in place of figures. */
function FitRanking({ fits }: { readonly fits: readonly Fit[] }): VNode {
  const columns = fits.length > 1 ? [...COMPARISONS, ...CHECKS] : CHECKS;
  return (
    <div class="scroller" tabIndex={0} role="group" aria-label="Ranking of the families">
      <table class="ranking" data-testid="ranking">
        <thead>
          <tr>
            <th scope="col">Family</th>
            {columns.map(({ title, hint }) => (
              <th scope="col" class="number">
                {title}
                <small>{hint}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {fits.map((fit, rank) => (
            <tr class={rank === 0 && fit.status === 'ok' ? 'chosen' : undefined}>
              <th scope="row">{fit.family}</th>
              {fit.status === 'ok' ? (
                columns.map(({ cell }) => <td class="number">{cell(fit)}</td>)
              ) : (
                <td class="muted prose" colSpan={columns.length}>
                  {fit.reason}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
