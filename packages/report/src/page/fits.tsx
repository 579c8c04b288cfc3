import {
  curveOf,
  FAMILIES,
  formatNumber,
  formatRate,
  formatTime,
  listed,
  type Dimension,
  type TimeUnit,
} from '@rat/core';
import type { ChosenFit, Interval } from '@rat/fitting';
import type { VNode } from 'preact';
import { MOST_NAMES } from '../figures/wording.js';
import type { Analysis } from '../report.js';
import { useFilter } from '../widgets/filter.js';
import { usePaging } from '../widgets/paging.js';
import { Section } from '../widgets/text.js';
import { FitChart } from './fit-chart.js';
import { FitRanking } from './fit-ranking.js';

export function Fits({ analysis: { fits, model } }: { readonly analysis: Analysis }): VNode | null {
  const fitted = model?.sources.filter(({ fit }) => fit) ?? [];
  const named = fits.map((data, index) => {
    const users = fitted.filter(({ fit }) => fit?.dataSet === index).map(({ name }) => name);
    return { data, name: users.length > 0 ? listed(users, 'and', MOST_NAMES) : data.path };
  });
  const { matches, field } = useFilter('fits', 'fits', named);
  const { shown, footer } = usePaging('fits', matches, { live: 3, report: 50 }, 'data sets');
  if (fits.length === 0) return null;
  return (
    <Section
      title="Failure data"
      lead="The failures recorded, and how well each family of growth curves explains them."
    >
      {field}
      {shown.map(({ name, data }) => (
        <article class="fit" data-testid="fit">
          <h3>
            <bdi>{name}</bdi>
          </h3>
          <p class="caption">
            <bdi class="path">{data.path}</bdi> {data.description} {data.trend?.summary}
          </p>
          {data.problem && <p class="card bad">{data.problem}</p>}
          {data.warnings.map(({ message }) => (
            <p class="card caution">{message}</p>
          ))}
          <div class="pair">
            <FitChart data={data} />
            {data.chosen && (
              <Parameters chosen={data.chosen} unit={data.history.unit} isNamed={data.fits.length === 1} />
            )}
          </div>
          <FitRanking fits={data.fits} />
        </article>
      ))}
      {footer}
    </Section>
  );
}

interface ParametersProps {
  readonly chosen: ChosenFit;
  readonly unit: TimeUnit | null;
  /** The model names the family, so no other was tried. */
  readonly isNamed: boolean;
}

function Parameters({ chosen, unit, isNamed }: ParametersProps): VNode {
  const { growth, intervals, rate } = chosen;
  const family = FAMILIES[growth.family];
  const row = (name: string, value: number, dimension: Dimension, interval: Interval | undefined): VNode => (
    <tr>
      <th scope="row">{name}</th>
      <td class="number">{formatIn(dimension, value, unit)}</td>
      <td class="number">
        {interval && `${formatNumber(interval.low, 3)} to ${formatNumber(interval.high, 3)}`}
      </td>
    </tr>
  );
  return (
    <div class="parameters">
      <h4>
        {isNamed ? 'Named in the model' : 'Best fit'}: {growth.family}
      </h4>
      <p class="caption">{family.doc}</p>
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
            {Object.entries(growth.parameters).map(([name, value]) =>
              row(name, value, family.arguments[name].dimension, intervals[name]),
            )}
            {row('rate today', curveOf(growth).rate(growth.elapsed), 'rate', rate)}
          </tbody>
        </table>
      </div>
    </div>
  );
}

function formatIn(dimension: Dimension, value: number, unit: TimeUnit | null): string {
  if (dimension === 'number') return formatNumber(value, 3);
  return (dimension === 'time' ? formatTime : formatRate)(value, unit, 3);
}
