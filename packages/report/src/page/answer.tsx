import { formatChance, formatQuantity, formatRate, formatTime, hasCosts } from '@rat/core';
import type { VNode } from 'preact';
import type { Figures } from '../figures/figures.js';
import { descending } from '../figures/lists.js';
import { savingOf, verdictOf } from '../figures/verdict.js';
import { formatShare, limitInWords } from '../figures/wording.js';
import type { Analysis } from '../report.js';

interface Props {
  readonly analysis: Analysis;
  readonly figures: Figures | undefined;
}

export function Answer({ analysis: { model, outcome }, figures }: Props): VNode {
  const { figure, headline, detail } = verdictOf(model, outcome);
  return (
    <section class="answer" aria-label="Answer">
      <div data-testid="headline">
        <p class="headline" aria-live="polite" aria-atomic="true">
          <strong>{figure ?? headline}</strong> {figure && <span>{headline}</span>}
        </p>
        <p class="detail">{detail}</p>
      </div>
      {figures && (
        <dl class="key-figures">
          {keyFigures(figures).map(({ title, value, note }) => (
            <div>
              <dt>{title}</dt>
              <dd>{value}</dd>
              <dd class="note" title={note}>
                {note}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}

interface KeyFigure {
  readonly title: string;
  readonly value: string;
  readonly note: string;
}

function keyFigures(figures: Figures): KeyFigure[] {
  return [otherQuantity(figures), saving(figures), lowestChance(figures) ?? tested(figures)];
}

function otherQuantity({ model: { goal, unit }, system }: Figures): KeyFigure {
  const today = formatRate(system.initialRate, unit);
  if (goal === 'testTime') {
    return {
      title: 'System failure rate',
      value: formatRate(system.failureRate, unit),
      note: `from ${today} today`,
    };
  }
  return {
    title: 'Total test time',
    value: formatTime(system.testTime, unit),
    note: system.testTime > 0 ? `lowers the rate from ${today}` : 'the rate stays as it is',
  };
}

function saving({ model, plan }: Figures): KeyFigure {
  const share = savingOf(plan);
  const title =
    model.goal === 'failureRate' ? 'Failures avoided' : hasCosts(model) ? 'Cost saved' : 'Time saved';
  if (!plan.baseline || share === undefined) return { title, value: '–', note: 'no average policy fits' };
  return {
    title,
    value:
      share === 0
        ? 'None'
        : formatQuantity(model.goal, plan.baseline.value - plan.objective.value, model.unit, 3),
    note: 'vs the average policy',
  };
}

function lowestChance({ model, limits }: Figures): KeyFigure | undefined {
  const riskiest = descending(limits, ({ chance = 2 }) => -chance).at(0);
  if (riskiest?.chance === undefined) return undefined;
  return {
    title: 'Lowest chance of success',
    value: formatChance(riskiest.chance),
    note: `${riskiest.name}, ${limitInWords(model, riskiest)}`,
  };
}

function tested({ sources, system }: Figures): KeyFigure {
  const count = sources.filter(({ testTime }) => testTime > 0).length;
  const first = descending(sources, ({ testTime }) => testTime).at(0);
  return {
    title: sources.some(({ between }) => between) ? 'Sources to test' : 'Components to test',
    value: `${count.toLocaleString('en')} of ${sources.length.toLocaleString('en')}`,
    note:
      first && count > 0
        ? `${formatShare(first.testTime / system.testTime)} of the time to ${first.name}`
        : '',
  };
}
