import {
  formatDate,
  formatParamValue,
  largest,
  LAST_DAY,
  objectiveTitle,
  paramUnit,
  unitName,
  type SweepView,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { columnFormat } from '../widgets/column-format.js';
import { Disclosure } from '../widgets/disclosure.js';
import { useHost } from '../widgets/host.js';
import { usePaging } from '../widgets/paging.js';

const COMPONENTS = 6;

/** The charts' figures, for those who cannot point at a dot: on paper, at a keyboard, with a screen reader. */
export function SweepTable({ view }: { readonly view: SweepView }): VNode {
  const { model, param, points, digits } = view;
  const host = useHost();
  const id = `sweep.${param.name}`;
  const { shown, footer } = usePaging(id, points, { live: 25, report: 100 }, 'values');
  const all = view.times;
  const objective = {
    name: objectiveTitle(model),
    unit: undefined,
    values: points.map(({ objective }) => objective ?? NaN),
  };
  const times = largest(all, COMPONENTS, ({ most }) => most).map((line) => ({
    ...line,
    unit: unitName('time', model.unit),
  }));
  const finish = {
    name: LAST_DAY,
    unit: undefined,
    values: points.map(({ finish }) => finish ?? NaN),
    format: formatDate,
  };
  const columns = [
    ...(model.calendar ? [finish] : []),
    ...[...(model.goal === 'finish' ? [] : [objective]), ...times].map((column) => ({
      ...column,
      format: columnFormat(column.values),
    })),
  ];
  const summary =
    all.length > COMPONENTS ? `The figures, for the ${COMPONENTS} largest components` : 'The figures';
  return (
    <Disclosure id={id} summary={summary} opensAtFirst={!host && points.length <= 25}>
      <div class="scroller" tabIndex={0} role="group" aria-label={`Sweep of ${param.name}`}>
        <table>
          <thead>
            <tr>
              {[{ name: param.name, unit: paramUnit(param, model.unit) }, ...columns].map(
                ({ name, unit }, index) => (
                  <th scope="col" class={index > 0 ? 'number' : undefined}>
                    <bdi>{name}</bdi>
                    {unit && <small>{unit}</small>}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ value, objective }, index) => (
              <tr>
                <th scope="row">{formatParamValue(param, value, digits)}</th>
                {objective === undefined ? (
                  <td class="muted" colSpan={columns.length}>
                    no plan
                  </td>
                ) : (
                  columns.map(({ values, format }) => <td class="number">{format(values[index])}</td>)
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {footer}
    </Disclosure>
  );
}
