import { counted, isWorkingDay, readyDayOf, type Day, type DayRange, type Model } from '@rat/core';
import {
  descending,
  formatDay,
  formatDayRange,
  formatDaysOfYear,
  formatTesters,
  type Assignment,
  type ScheduleView,
  type TeamView,
} from '@rat/presenter';
import { GridColumns } from '@visx/grid';
import type { VNode } from 'preact';
import { BottomAxis } from '../charts/axes.js';
import { Legend } from '../charts/legend.js';
import { dateTicks, horizontalScale, percent, WIDTH, type Scale, type Ticks } from '../charts/scales.js';
import { usePaging } from '../widgets/paging.js';
import { Name } from '../widgets/text.js';

/** The teams share this many rows until the reader asks for more, but each has a few. */
const ROWS = 20;
const FEWEST_ROWS = 4;

const ROW_HEIGHT = 24;
const BAR_HEIGHT = 16;
const BAR_TOP = (ROW_HEIGHT - BAR_HEIGHT) / 2;

/** The axis reaches a deadline up to this many times as far off as the finish. */
const MOST_STRETCH = 2;
/** A shorter break than this share of the axis is not drawn, as weekends would blur into stripes. */
const NARROWEST_BREAK = 1 / 120;
/** The share of the axis that a number of testers needs to stand in its bar. */
const ROOM_FOR_NUMBER = 1 / 30;

/** What all rows share. A day runs from its own number on the scale to the next. */
interface Timeline extends DayRange {
  readonly model: Model;
  readonly view: ScheduleView;
  readonly scale: Scale;
  readonly ticks: Ticks;
  /** Absent where there is none, or it is off the axis. */
  readonly deadline?: Day;
}

export function Gantt({ model, view }: { readonly model: Model; readonly view: ScheduleView }): VNode {
  const { start, finish } = view;
  const isNear = view.deadline !== undefined && view.deadline - start <= MOST_STRETCH * (finish + 1 - start);
  const deadline = isNear ? view.deadline : undefined;
  const to = Math.max(finish, deadline ?? finish);
  const timeline = {
    model,
    view,
    deadline,
    from: start,
    to,
    ticks: dateTicks(start, to),
    scale: horizontalScale({ from: start, to: to + 1 }),
  };
  const { shown, footer } = usePaging('gantt.teams', view.teams, { live: 8, report: 100 }, 'teams');
  const waits = view.teams.some(({ assignments }) =>
    assignments.some((each) => lateReadyDay(timeline, each)),
  );
  const hasDaysOff = shown.some(({ index }) => breaksOf(timeline, index).length > 0);
  return (
    <figure data-testid="gantt">
      <div class="bars gantt">
        {shown.map((team) => (
          <TeamRows timeline={timeline} team={team} />
        ))}
      </div>
      <Legend
        entries={[
          {
            label: view.work.some(({ testers }) => testers >= 2) ? 'Testing, by so many testers' : 'Testing',
            shape: 'box',
            class: 'series-0',
          },
          hasDaysOff && { label: 'Days off', shape: 'box', class: 'day-off' },
          waits && { label: 'Ready', shape: 'dot', class: 'ready' },
          view.deadline !== undefined && {
            label: `Deadline, ${formatDay(view.deadline)}${isNear ? '' : ' (off the chart)'}`,
            shape: 'tick',
            class: 'deadline',
          },
        ]}
      />
      {footer}
    </figure>
  );
}

function TeamRows({ timeline, team: view }: { readonly timeline: Timeline; readonly team: TeamView }): VNode {
  const { index, team, assignments } = view;
  const { shown, footer } = usePaging(`gantt.${team?.name}`, assignments, {
    live: Math.max(FEWEST_ROWS, Math.floor(ROWS / timeline.view.teams.length)),
    report: 200,
  });
  const breaks = breaksOf(timeline, index);
  return (
    <>
      {team && (
        <p class="team">
          <Name of={team} />
          <small>
            {counted(team.testers, 'tester')}
            {assignments.length === 0 && ', with no work in this plan'}
          </small>
        </p>
      )}
      {shown.map((assignment) => (
        <>
          <Name of={assignment.source} />
          <Row timeline={timeline} assignment={assignment} breaks={breaks} />
          <span class="value">{formatDaysOfYear(assignment)}</span>
        </>
      ))}
      {shown.length > 0 && (
        <svg class="axis" width="100%" height={20} aria-hidden="true">
          <BottomAxis scale={timeline.scale} top={0} ticks={timeline.ticks} />
        </svg>
      )}
      {footer}
    </>
  );
}

interface RowProps {
  readonly timeline: Timeline;
  readonly assignment: Assignment;
  readonly breaks: readonly DayRange[];
}

function Row({ timeline, assignment, breaks }: RowProps): VNode {
  const { scale, ticks, deadline } = timeline;
  const ready = lateReadyDay(timeline, assignment);
  const boxes = (ranges: readonly DayRange[], top: number, height: number): string =>
    ranges
      .map(
        ({ from, to }) =>
          `M${scale(from).toFixed(2)} ${top}H${scale(to + 1).toFixed(2)}v${height}H${scale(from).toFixed(2)}z`,
      )
      .join('');
  const stretches = assignment.work.map((work) => ({ work, runs: without(work, breaks) }));
  return (
    <svg width="100%" height={ROW_HEIGHT} aria-hidden="true">
      <svg class="marks" viewBox={`0 0 ${WIDTH} ${ROW_HEIGHT}`} preserveAspectRatio="none">
        <GridColumns scale={scale} height={ROW_HEIGHT} tickValues={ticks.values} />
        <path class="day-off" d={boxes(breaks, 0, ROW_HEIGHT)} />
        <path
          class="band"
          d={boxes(
            assignment.work.filter(({ from, to }) => from < to),
            BAR_TOP,
            BAR_HEIGHT,
          )}
        />
        {stretches.map(({ work, runs }) => {
          // A part of a tester's day is a lower bar.
          const height = BAR_HEIGHT * Math.max(0.25, Math.min(1, work.testers));
          return (
            <path class="series-0" d={boxes(runs, BAR_TOP + BAR_HEIGHT - height, height)}>
              <title>{`${formatTesters(work.testers)}, ${formatDayRange(work)}`}</title>
            </path>
          );
        })}
        {deadline !== undefined && <path class="deadline" d={`M${scale(deadline + 1)} 0V${ROW_HEIGHT}`} />}
      </svg>
      {stretches.map(({ work: { testers }, runs }) => {
        const [widest] = descending(runs, ({ from, to }) => to - from);
        const [left, right] = [scale(widest.from), scale(widest.to + 1)];
        return (
          testers >= 2 &&
          Number.isInteger(testers) &&
          right - left >= ROOM_FOR_NUMBER * WIDTH && (
            <text
              class="testers"
              x={percent((left + right) / 2)}
              y={ROW_HEIGHT / 2}
              dy="0.35em"
              text-anchor="middle"
            >
              {testers}
            </text>
          )
        );
      })}
      {ready !== undefined && (
        <circle class="dot ready" cx={percent(scale(ready))} cy={ROW_HEIGHT / 2} r={4.5}>
          <title>{`Ready on ${formatDay(ready)}`}</title>
        </circle>
      )}
    </svg>
  );
}

/** Undefined for a source that is ready from the start. */
function lateReadyDay({ model, view }: Timeline, { source }: Assignment): Day | undefined {
  const ready = readyDayOf(model, view.calendar, source.index);
  return ready > view.start ? ready : undefined;
}

/** A team's runs of days off that are long enough to see. */
function breaksOf({ view, from, to }: Timeline, team: number | null): DayRange[] {
  const breaks: DayRange[] = [];
  for (let day = from; day <= to; day++) {
    if (isWorkingDay(view.calendar, team, day)) continue;
    const running = breaks.at(-1)?.to === day - 1 ? breaks.pop() : undefined;
    breaks.push({ from: running?.from ?? day, to: day });
  }
  return breaks.filter((run) => run.to + 1 - run.from >= NARROWEST_BREAK * (to + 1 - from));
}

/** The runs that are left of a range. `breaks` are in order. */
function without({ from, to }: DayRange, breaks: readonly DayRange[]): DayRange[] {
  const inside = breaks.filter((run) => run.to >= from && run.from <= to);
  const starts = [from, ...inside.map((run) => run.to + 1)];
  return starts
    .map((first, index) => ({ from: first, to: index < inside.length ? inside[index].from - 1 : to }))
    .filter((run) => run.from <= run.to);
}
