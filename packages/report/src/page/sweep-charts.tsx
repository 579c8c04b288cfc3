import { formatQuantity, formatTime } from '@rat/core';
import type { VNode } from 'preact';
import { Chart } from '../charts/chart.js';
import { Legend, seriesClasses, type LegendEntry } from '../charts/legend.js';
import { Dot, Line, Rule, Stretch } from '../charts/marks.js';
import { extentOf, horizontalScale, verticalScale, type Extent } from '../charts/scales.js';
import { largest, maximum } from '../figures/lists.js';
import type { SweepView } from '../figures/sweep-view.js';
import { formatParam, objectiveTitle, paramUnit, unitName, withUnit } from '../figures/wording.js';

interface Series {
  readonly name: string;
  readonly class: string;
  /** One for each of the sweep's points; NaN where there is no plan. */
  readonly values: readonly number[];
}

const MOST_LINES = 30;
const MOST_DOTS = 24;

export function TimesChart({ view }: { readonly view: SweepView }): VNode {
  const { unit } = view.model;
  const all = view.times;
  const drawn = largest(all, MOST_LINES, ({ most }) => most);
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
      extent={{ to: maximum(drawn.map(({ most }) => most)) }}
      title={withUnit('Test time per component', unitName('time', unit))}
      format={(time) => formatTime(time, unit)}
    />
  );
}

export function ObjectiveChart({ view }: { readonly view: SweepView }): VNode {
  const { model, param, points, gaps, digits } = view;
  const values = points.map(({ objective }) => objective ?? NaN);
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
      extent={extentOf(values.filter(Number.isFinite))}
      title={objectiveTitle(model)}
      format={(value) => formatQuantity(model.goal, value, model.unit)}
    />
  );
}

function isInside({ param: { value }, points }: SweepView): boolean {
  return value >= points[0].value && value <= points[points.length - 1].value;
}

interface Props {
  readonly view: SweepView;
  readonly series: readonly Series[];
  readonly legend: readonly (LegendEntry | false)[];
  readonly extent: Extent;
  readonly title: string;
  readonly format: (value: number) => string;
}

function SweepChart({ view, series, legend, extent, title, format }: Props): VNode {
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
        xTicks={log && xs.length <= 8 && xs.every((x) => x === Number(x.toPrecision(3))) ? xs : undefined}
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
