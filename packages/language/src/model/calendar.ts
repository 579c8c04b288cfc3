import {
  convert,
  MONDAY_TO_FRIDAY,
  WEEKDAYS,
  type Calendar,
  type DayRange,
  type Limit,
  type Team,
  type Weekday,
} from '@rat/core';
import type { Reference } from 'langium';
import type * as ast from '../generated/ast.js';
import { ofType } from '../syntax/parts.js';
import { wholeIfClose, type Evaluator } from './evaluator.js';

type IndexesOf = (components: readonly Reference<ast.Component>[]) => number[];

/** Undefined where the model has no `start`. */
export function calendarOf(values: Evaluator, indexesOf: IndexesOf): Calendar | undefined {
  const { outline, unit } = values;
  const [start, workday] = [outline.first('Start'), outline.first('Workday')];
  if (!start) return undefined;
  return {
    ...outline.placeOf(start),
    start: values.of(start.value),
    // By default five working days make a week.
    workday: workday ? values.of(workday.value) : convert(1, 'time', 'week', unit ?? 'week') / 5,
    closed: daysOff(outline.all('Closed'), values),
    teams: outline.all('Team').map((team) => teamOf(team, values, indexesOf)),
  };
}

export function deadlineLimit(node: ast.Deadline, values: Evaluator): Limit {
  const place = values.outline.placeOf(node);
  return {
    ...place,
    scope: { kind: 'system' },
    quantity: 'finish',
    relation: '<=',
    bound: daysTo(node, values),
  };
}

/** The whole calendar days from the start through the deadline. */
export function daysTo({ value }: ast.Deadline, values: Evaluator): number {
  const { amount, power } = values.measure(value);
  if (power === 'date') return amount - values.of(values.outline.all('Start')[0].value) + 1;
  return Math.floor(wholeIfClose(convert(amount, 'time', values.unit ?? 'week', 'day')));
}

export const WEEKDAY_NAMES = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');

/** `tue`, `Tues` and `Tuesday` all name one. */
export function weekdayNamed({ text }: ast.Text): Weekday | undefined {
  const word = text.toLowerCase();
  return WEEKDAYS.find((weekday, index) => word.startsWith(weekday) && WEEKDAY_NAMES[index].startsWith(word));
}

function teamOf(node: ast.Team, values: Evaluator, indexesOf: IndexesOf): Team {
  const testers = ofType(node.members, 'Testers').at(0);
  const tests = ofType(node.members, 'Tests').flatMap(({ components }) => components);
  const workdays = ofType(node.members, 'Workdays').flatMap(({ ranges }) => ranges.flatMap(weekdaysIn));
  return {
    ...values.outline.declarationOf(node, node.name),
    testers: testers ? wholeIfClose(values.of(testers.value)) : 1,
    ...(tests.length > 0 && { tests: indexesOf(tests) }),
    workdays: workdays.length > 0 ? WEEKDAYS.filter((day) => workdays.includes(day)) : MONDAY_TO_FRIDAY,
    closed: daysOff(ofType(node.members, 'Closed'), values),
  };
}

/** A range may run over the weekend, as `sun to thu` does. */
function weekdaysIn({ first, last = first }: ast.WeekdayRange): Weekday[] {
  const [from, to] = [first, last].map((end) => WEEKDAYS.findIndex((day) => day === weekdayNamed(end)));
  return [...WEEKDAYS, ...WEEKDAYS].slice(from, (to < from ? to + WEEKDAYS.length : to) + 1);
}

function daysOff(lines: readonly ast.Closed[], values: Evaluator): DayRange[] {
  return lines
    .flatMap(({ periods }) => periods)
    .map(({ first, last = first }) => ({ from: values.of(first), to: values.of(last) }));
}
