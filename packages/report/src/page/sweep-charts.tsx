import { formatTime } from '@rat/core';
import {
  formatDay,
  formatObjective,
  formatParam,
  largest,
  LAST_DAY,
  objectiveTitle,
  paramUnit,
  showsFinish,
  unitName,
  withUnit,
  type SourceTimes,
  type SweepView,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { Chart } from '../charts/chart.js';
import { Legend, seriesClasses, type LegendEntry } from '../charts/legend.js';
import { Dot, Line, Rule, Stretch } from '../charts/marks.js';
import {
  dateTicks,
  extentOf,
  horizontalScale,
  numberTicks,
  verticalScale,
  type Extent,
  type Ticks,
} from '../charts/scales.js';

interface Series {
  readonly name: string;
  readonly class: string;
  /** One for each of the sweep's points; NaN where there is no plan. */
  readonly values: readonly number[];
}

const MOST_LINES = 30;
const MOST_DOTS = 24;

/** A time under this share of the longest lies on the axis of a linear chart. */
const UNREADABLE_SHARE = 1 / 25;
/** A logarithmic axis spans at most this ratio. */
const WIDEST_RATIO = 1e4;

/** Logarithmic where a quarter of the times would be too small to read. */
function timesExtent(lines: readonly SourceTimes[]): Extent {
  const times = lines.flatMap(({ values }) => values.filter((time) => time > 0)).sort((a, b) => a - b);
  const to = times.at(-1) ?? 0;
  const isCramped = times[Math.floor(times.length / 4)] < UNREADABLE_SHARE * to;
  return isCramped ? { from: Math.max(times[0], to / WIDEST_RATIO), to, log: true } : { to };
}

export function TimesChart({ view }: { readonly view: SweepView }): VNode {
  const { unit } = view.model;
  const all = view.times;
  const chosen = largest(all, MOST_LINES, ({ most }) => most);
  const extent = timesExtent(chosen);
  const drawn = chosen.map((line) => ({
    ...line,
    values: line.values.map((time) => (time >= (extent.from ?? 0) ? time : NaN)),
  }));
  const classes = seriesClasses(drawn, ({ most }) => most);
  const grey = drawn.filter((line) => !classes.has(line));
  const coloured = [...classes].map(([line, series]) => ({ ...line, class: series }));
  const others = all.length > drawn.length ? `The next ${grey.length}` : 'Others';
  return (
    <SweepChart
      view={view}
      series={[...grey.map((line) => ({ ...line, class: 'others thin' })), ...coloured]}
      legend={[
        ...coloured.map((line) => ({ label: line.name, shape: 'line' as const, class: line.class })),
        grey.length > 0 && { label: others, shape: 'line', class: 'others thin' },
      ]}
      extent={extent}
      title={withUnit('Test time per component', unitName('time', unit))}
      format={(time) => formatTime(time, unit)}
    />
  );
}

export function ObjectiveChart({ view }: { readonly view: SweepView }): VNode {
  const { model, param, points, gaps, digits } = view;
  const isDated = showsFinish(view);
  const values = points.map(({ objective, finish }) => (isDated ? finish : objective) ?? NaN);
  const known = values.filter(Number.isFinite);
  const days = { from: Math.min(...known) - 2, to: Math.max(...known) + 2 };
  return (
    <SweepChart
      view={view}
      series={[{ name: 'Best plan', class: 'ink', values }]}
      legend={[
        isInside(view) && {
          label: `Now ${formatParam(param, param.value, model.unit, digits)}`,
          shape: 'tick',
          class: 'rule',
        },
        gaps.length > 0 && { label: 'No plan', shape: 'box', class: 'gap' },
      ]}
      extent={isDated ? days : extentOf(known)}
      isDated={isDated}
      title={isDated ? LAST_DAY : objectiveTitle(model)}
      format={isDated ? formatDay : (value) => formatObjective(model, value)}
    />
  );
}

function isInside({ param: { value }, points }: SweepView): boolean {
  return value >= points[0].value && value <= points[points.length - 1].value;
}

/** The values themselves where they are few and round, so that no tick stands at half a tester. */
function paramTicks({ param, points, log }: SweepView): Ticks | undefined {
  const xs = points.map(({ value }) => value);
  if (param.unit === 'date') return dateTicks(xs[0], xs[xs.length - 1]);
  const areRound = xs.length <= 8 && xs.every((x) => x === Number(x.toPrecision(3)));
  return (log || param.whole) && areRound ? numberTicks(xs) : undefined;
}

interface Props {
  readonly view: SweepView;
  readonly series: readonly Series[];
  readonly legend: readonly (LegendEntry | false)[];
  readonly extent: Extent;
  /** The values are days. */
  readonly isDated?: boolean;
  readonly title: string;
  readonly format: (value: number) => string;
}

function SweepChart({ view, series, legend, extent, isDated, title, format }: Props): VNode {
  const { model, param, points, log, gaps, digits } = view;
  const xs = points.map(({ value }) => value);
  const scales = {
    x: horizontalScale({ from: xs[0], to: xs[xs.length - 1], log }),
    y: verticalScale(extent, 220),
  };
  const dotted = series.filter((line) => !line.class.includes('others'));
  // A value with no neighbour on either side makes no line, so it keeps its dot however many there are.
  const hasDot = (values: readonly number[], index: number): boolean =>
    xs.length <= MOST_DOTS || !(Number.isFinite(values[index - 1]) || Number.isFinite(values[index + 1]));
  return (
    <figure>
      <Chart
        scales={scales}
        xTitle={withUnit(param.name, paramUnit(param, model.unit)) + (log ? ', log scale' : '')}
        yTitle={title + (extent.log ? ', log scale' : '')}
        xTicks={paramTicks(view)}
        yTicks={isDated ? dateTicks(scales.y.domain()[0], scales.y.domain()[1]) : undefined}
        summary={`${title} against ${param.name}`}
        overlay={dotted.map(({ name, values, ...line }) =>
          values.map(
            (y, index) =>
              hasDot(values, index) && (
                <Dot
                  scales={scales}
                  class={line.class}
                  at={{ x: xs[index], y }}
                  tooltip={`${name}: ${format(y)} at ${param.name} = ${formatParam(param, xs[index], model.unit, digits)}`}
                />
              ),
          ),
        )}
      >
        {gaps.map(({ from, to }) => (
          <Stretch scales={scales} class="gap" from={from} to={to} />
        ))}
        {isInside(view) && <Rule scales={scales} at={param.value} />}
        {series.map((line) => (
          <Line
            scales={scales}
            class={line.class}
            points={line.values.map((y, index) => ({ x: xs[index], y }))}
          />
        ))}
      </Chart>
      <Legend entries={legend} />
    </figure>
  );
}
