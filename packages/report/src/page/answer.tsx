import { dataInWords, type Analysis, type Summary } from '@rat/presenter';
import type { VNode } from 'preact';
import { useHost } from '../widgets/host.js';
import { LineLink } from '../widgets/text.js';
import { Fixes } from './problems.js';

interface Props {
  readonly name: string;
  readonly analysis: Analysis;
  readonly summary: Summary;
  /** Its fixes would then edit a text that is gone. */
  readonly isStale: boolean;
}

/** What to do, by when, how likely it is to work, and the largest risk. */
export function Answer({ name, analysis, summary, isStale }: Props): VNode {
  const { headline, keyFigures, risk, betterOdds } = summary;
  const { figure, words, detail } = headline;
  const data = dataInWords(analysis.fits);
  const isReport = !useHost();
  return (
    <section class="answer" aria-label="Answer">
      <div data-testid="headline">
        <p class="headline" aria-live="polite" aria-atomic="true">
          <strong>{figure ?? words}</strong> {figure && <span>{words}</span>}
        </p>
        <p class="detail">{detail}</p>
      </div>
      {keyFigures.length > 0 && (
        <dl class="key-figures" data-testid="key-figures">
          {keyFigures.map(({ title, value, note, tone }) => (
            <div class={tone}>
              <dt>{title}</dt>
              <dd title={value}>
                <bdi>{value}</bdi>
              </dd>
              <dd class="note" title={note}>
                {note}
              </dd>
            </div>
          ))}
        </dl>
      )}
      {risk && (
        <div class={`card risk ${risk.tone ?? ''}`} data-testid="risk">
          <p>
            <b>Largest risk.</b> {risk.text} {risk.place && <LineLink to={risk.place} />}
          </p>
          {!isStale && <Fixes fixes={[...risk.fixes.slice(0, 1), ...betterOdds]} />}
        </div>
      )}
      {isReport && (
        <p class="basis">
          From the model <bdi>{name}</bdi>
          {analysis.texts && ', which is at the end'}
          {data && `, and the data in ${data}`}.
        </p>
      )}
    </section>
  );
}
