import { firstWeekOf, gainsOf, scheduleOf, type Figures, type Task } from '@rat/presenter';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { usePaging } from '../widgets/paging.js';
import { Name, Section } from '../widgets/text.js';
import { Gantt } from './gantt.js';

/** Who tests what on which days, what to do first, and what more testers or time would buy. */
export function Schedule({ figures }: { readonly figures: Figures }): VNode | null {
  const view = useMemo(() => scheduleOf(figures), [figures]);
  if (!view?.work.length) return null;
  const gains = gainsOf(figures);
  return (
    <Section title="Who tests what, and when" testId="schedule">
      <Gantt model={figures.model} view={view} />
      <FirstWeek tasks={firstWeekOf(figures)} />
      {gains.length > 0 && (
        <>
          <h3>What more would buy</h3>
          <ul class="gains" data-testid="gains">
            {gains.map((gain) => (
              <li>{gain}</li>
            ))}
          </ul>
        </>
      )}
    </Section>
  );
}

function FirstWeek({ tasks }: { readonly tasks: readonly Task[] }): VNode {
  const { shown, footer } = usePaging('first-week', tasks, { live: 8, report: 200 });
  return (
    <>
      <h3>The first week</h3>
      <div class="scroller" tabIndex={0} role="group" aria-label="The first week">
        <table data-testid="first-week">
          <thead>
            <tr>
              <th scope="col">Test</th>
              <th scope="col">When</th>
              <th scope="col">Who</th>
            </tr>
          </thead>
          <tbody>
            {shown.map(({ source, team, days, testers }) => (
              <tr>
                <th scope="row">
                  <Name of={source} />
                </th>
                <td>{days}</td>
                <td>
                  {testers}
                  {team && (
                    <>
                      {' '}
                      from <Name of={team} />
                    </>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {footer}
    </>
  );
}
