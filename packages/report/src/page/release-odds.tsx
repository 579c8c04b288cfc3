import { formatChance } from '@rat/core';
import { deadlineDayOf, formatDay, releaseOddsInWords, releaseOddsOf, type Figures } from '@rat/presenter';
import type { VNode } from 'preact';
import { Chart } from '../charts/chart.js';
import { Legend } from '../charts/legend.js';
import { Dot, Line, Rule } from '../charts/marks.js';
import { dateTicks, horizontalScale, verticalScale } from '../charts/scales.js';
import { Section } from '../widgets/text.js';

/** The chance that all targets hold, against the day of the release. */
export function ReleaseOdds({ figures }: { readonly figures: Figures }): VNode | null {
  const { schedule, chance } = figures.plan;
  const odds = releaseOddsOf(figures);
  const lead = releaseOddsInWords(figures);
  if (!schedule || !lead || odds.length < 2) return null;
  const [from, to] = [odds[0].day, odds[odds.length - 1].day];
  const scales = { x: horizontalScale({ from, to }), y: verticalScale({ to: 100 }, 160) };
  const deadline = deadlineDayOf(figures.model);
  const showsDeadline = deadline !== undefined && deadline >= from && deadline <= to;
  const dot = (day: number, share: number, className: string, label?: string): VNode => (
    <Dot
      scales={scales}
      class={className}
      at={{ x: day, y: 100 * share }}
      label={label}
      isOnRise
      tooltip={`${formatDay(day)}: ${formatChance(share)}`}
    />
  );
  return (
    <Section title="When can we ship?" lead={lead} testId="release-odds">
      <figure>
        <Chart
          scales={scales}
          xTitle="Release at the end of"
          xTicks={dateTicks(from, to)}
          yTitle="Chance that all targets hold (%)"
          summary="The chance that all targets hold, against the release date"
          overlay={
            <>
              {odds.map((point) => dot(point.day, point.chance, 'unseen'))}
              {chance !== undefined &&
                dot(schedule.finish, chance, 'ink large', `This plan: ${formatChance(chance)}`)}
            </>
          }
        >
          {showsDeadline && <Rule scales={scales} class="deadline" at={deadline} />}
          <Line
            scales={scales}
            class="series-0"
            points={odds.map(({ day, chance }) => ({ x: day, y: 100 * chance }))}
          />
        </Chart>
        {showsDeadline && (
          <Legend
            entries={[{ label: `Deadline, ${formatDay(deadline)}`, shape: 'tick', class: 'deadline' }]}
          />
        )}
      </figure>
    </Section>
  );
}
