import {
  firstWeekOf,
  formatDay,
  formatTesterDays,
  outlookOf,
  scheduleOf,
  taskInWords,
  type Figures,
} from '@rat/presenter';
import { printable } from './cells.js';
import { capped, table, type Layout } from './table.js';

/** Who tests what and when, what to do first, when to ship, and what more would buy. */
export function scheduleBlocks(figures: Figures, layout: Layout): string[][] {
  const { style } = layout;
  const view = scheduleOf(figures);
  if (!view?.work.length) return [];
  const rows = view.teams.flatMap(({ team, assignments }) => assignments.map((each) => ({ ...each, team })));
  const schedule = capped(rows, layout, (shown) =>
    table(
      [
        { title: 'Team', kind: 'name', cell: ({ team }) => team?.name ?? '' },
        { title: 'Tests', kind: 'name', cell: ({ source }) => source.name },
        { title: 'From', kind: 'text', cell: ({ from }) => formatDay(from) },
        { title: 'To', kind: 'text', cell: ({ to }) => formatDay(to) },
        { title: 'Work', cell: ({ testerDays }) => formatTesterDays(testerDays), kind: 'text' },
      ],
      shown,
      style,
    ),
  );
  const tasks = capped(firstWeekOf(figures), layout, (shown) => shown.map(taskInWords).map(printable));
  return [schedule, [style.bold('The first week'), ...tasks], outlookOf(figures).map(printable)];
}
