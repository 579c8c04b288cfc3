import { formatNumber } from '@rat/core';
import type { Fit, RankedFit } from '@rat/fitting';
import type { VNode } from 'preact';
import { formatShare } from '../figures/wording.js';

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
export function FitRanking({ fits }: { readonly fits: readonly Fit[] }): VNode {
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
