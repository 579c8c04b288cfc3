import {
  counted,
  formatNumber,
  isoDateOf,
  MAX_SCHEDULE_DAYS,
  MAX_SCHEDULED_SOURCES,
  MAX_TEAMS,
  MAX_TESTERS,
  weekdayOf,
  WEEKDAYS,
  type Day,
} from '@rat/core';
import type * as ast from '../../generated/ast.js';
import { daysTo, WEEKDAY_NAMES, weekdayNamed } from '../../model/calendar.js';
import type { Evaluator } from '../../model/evaluator.js';
import { isDate, isValidDay, originOf } from '../../model/expressions.js';
import { valueOf } from '../../model/lower.js';
import type { Outline, SourceNode } from '../../model/outline.js';
import { insertingAfter, insertingBefore, removing, sourceOf, textOf } from '../../model/places.js';
import { writeName } from '../../syntax/names.js';
import { documentedSpanOf, nameOf, nameSpanOf, ofType, resolved } from '../../syntax/parts.js';
import { replacing, spanOf } from '../../syntax/span.js';
import { changeTo, didYouMean, nearest, quoted, shortened } from '../../syntax/wording.js';
import type { Problem, QuickFix } from '../problem.js';
import { misspeltDate } from './date-spellings.js';
import { addUnitLine } from './units.js';

/** Where nothing but a deadline hints at a start, the one offered is the Monday this many days before its week. */
const USUAL_LENGTH = 35;
/** A fix is offered for so many teams. */
const MOST_TEAMS = 5;

/** A date that stands right after `since` or `until` is left to the reader of the data, which takes times of day too. */
export function* checkDates(values: Evaluator): Iterable<Problem> {
  for (const use of values.outline.paramUses) {
    const isForData = use.$container.$type === 'FitOption' || use.$container.$type === 'DataBound';
    if (isForData || !isDate(use) || isValidDay(values.own(use))) continue;
    const [span, { message, meant }] = [spanOf(use), misspeltDate(use.param.$refText)];
    const fixes = meant.map(({ title, day }) => ({ title, edits: [replacing(span, `"${isoDateOf(day)}"`)] }));
    yield { code: 'invalid-date', message, span, fixes };
  }
}

export function* checkWeekdays({ outline }: Evaluator): Iterable<Problem> {
  const ranges = outline
    .all('Team')
    .flatMap(({ members }) => ofType(members, 'Workdays').flatMap(({ ranges }) => ranges));
  for (const word of ranges.flatMap(({ first, last }) => (last ? [first, last] : [first]))) {
    if (weekdayNamed(word)) continue;
    const meant = nearest(word.text, [...WEEKDAY_NAMES, 'weekdays'])?.replace('weekdays', 'mon to fri');
    yield {
      code: 'unknown-weekday',
      message: `${quoted(word.text)} is not a day of the week.${didYouMean(meant) || " Write days as in 'mon to fri' or 'mon, wed'."}`,
      span: spanOf(word),
      fixes: changeTo(word, meant),
    };
  }
}

/** One message for all the lines that need a `start`, on the first of them. */
export function* checkStart(values: Evaluator): Iterable<Problem> {
  const { outline } = values;
  const start = outline.first('Start');
  if (start) {
    yield* checkUnit(start, outline);
    yield* checkSize(start, outline);
    return;
  }

  const lines = [
    ...outline.all('Deadline'),
    ...outline.all('Goal').filter(({ quantity }) => quantity === 'finish'),
    ...(['Team', 'Closed', 'Workday'] as const).flatMap((type) => outline.all(type)),
    ...outline.sources.flatMap(({ members }) => [
      ...ofType(members, 'Ready'),
      ...ofType(members, 'TesterLimit'),
    ]),
  ];
  const line = lines.at(0);
  if (!line) return;
  const [keyword] = /^minimize\s+finish|^\w+/.exec(textOf(line)) ?? [''];
  const day = likelyStart(values);
  const statement = `start "${day === undefined ? '2027-01-04' : isoDateOf(day)}"`;
  const place = documentedSpanOf(line.$container.$type === 'ModelFile' ? line : line.$container);
  const fixes: QuickFix[] = [
    ...(day === undefined
      ? []
      : [
          {
            title: `Add '${statement}'`,
            edits: [insertingBefore(place, statement + sourceOf(place).newline)],
          },
        ]),
    ...(lines.length === 1 ? [{ title: `Remove ${quoted(keyword)}`, edits: [removing(line)] }] : []),
  ];
  yield {
    code: 'missing-start',
    message: `${quoted(keyword)} needs a calendar. Say on which day testing starts, as in '${statement}'.`,
    span: line.$type === 'Team' ? nameSpanOf(line) : spanOf(line),
    fixes,
  };
}

/** Failure data brings a unit of its own. */
function* checkUnit(start: ast.Start, outline: Outline): Iterable<Problem> {
  if (outline.unit || outline.calls.some(({ $type }) => $type === 'FitCall')) return;
  yield {
    code: 'missing-unit',
    message:
      "A calendar needs to know what the times and rates are in, and none has a unit. Add a line such as 'unit week'.",
    span: spanOf(start),
    fixes: (['week', 'day', 'hour'] as const).map((unit) => addUnitLine(outline, unit)),
  };
}

function* checkSize(start: ast.Start, outline: Outline): Iterable<Problem> {
  const sizes = [
    ['component', outline.sources.length, MAX_SCHEDULED_SOURCES, ', interactions included'],
    ['team', outline.all('Team').length, MAX_TEAMS, ''],
  ] as const;
  for (const [noun, count, most, note] of sizes) {
    if (count <= most) continue;
    const message = `A schedule can have up to ${counted(most, noun)}${note}, and this model has ${counted(count, noun)}.`;
    yield { code: 'too-large', message, span: spanOf(start) };
  }
}

/** From the model's own dates, as today's date plays no part. */
function likelyStart(values: Evaluator): Day | undefined {
  const datesAfter = (isWanted: (holder: ast.Value['$container']) => boolean): Day[] =>
    values.outline.slots
      .filter(({ value }) => isWanted(value.$container) && values.measure(value).power === 'date')
      .map(({ value }) => values.of(value))
      .filter(isValidDay)
      .sort((a, b) => a - b);
  const dataEnd = datesAfter((holder) => holder.$type === 'DataBound' && holder.kind === 'until').at(-1);
  if (dataEnd !== undefined) return dataEnd + 1;
  const firsts = [
    ...datesAfter(({ $type }) => $type === 'Ready').slice(0, 1),
    ...datesAfter(({ $type }) => $type === 'Deadline').map((day) =>
      Math.max(0, day - USUAL_LENGTH - WEEKDAYS.indexOf(weekdayOf(day))),
    ),
  ];
  return firsts.length > 0 ? Math.min(...firsts) : undefined;
}

export function* checkDeadline(values: Evaluator): Iterable<Problem> {
  const [start, deadline] = [values.outline.first('Start'), values.outline.first('Deadline')];
  if (!start || !deadline) return;
  const [first, days, span] = [values.of(start.value), daysTo(deadline, values), spanOf(deadline.value)];
  const related = [{ message: 'Testing starts here.', span: spanOf(start) }];
  const since = `the start, ${isoDateOf(first)} (${values.outline.lineName(start, span)})`;
  if (days > MAX_SCHEDULE_DAYS) {
    const last = isoDateOf(first + MAX_SCHEDULE_DAYS - 1);
    const message = `This deadline is over ten years after ${since}. A schedule can run until ${last} at the latest.`;
    const fixes = [{ title: 'Remove the deadline', edits: [removing(deadline)] }];
    yield { code: 'too-large', message, span, related, fixes };
  } else if (days < 1 && values.measure(deadline.value).power !== 'date') {
    const message = 'A deadline counts whole calendar days from the start, and this is less than one.';
    yield { code: 'out-of-range', message, span };
  } else if (days < 1) {
    const last = values.of(deadline.value);
    const message = `The deadline, ${isoDateOf(last)}, is before ${since}.`;
    yield { code: 'reversed-dates', message, span, related, fixes: inLaterYear(deadline.value, last, first) };
  }
}

/** The likeliest slip is last year's number. */
function inLaterYear(value: ast.Value, day: Day, notBefore: Day): QuickFix[] {
  const origin = originOf(value);
  const [date, least] = [isoDateOf(day), isoDateOf(notBefore)];
  const year = Number(least.slice(0, 4)) + Number(date.slice(4) < least.slice(4));
  const exists = !date.endsWith('-02-29') && year <= 9999;
  return origin.$type === 'ParamUse' && exists ? changeTo(origin, `"${year}${date.slice(4)}"`) : [];
}

export function* checkDaysOff(values: Evaluator): Iterable<Problem> {
  const { outline } = values;
  const lines = [
    ...outline.all('Closed'),
    ...outline.all('Team').flatMap(({ members }) => ofType(members, 'Closed')),
  ];
  for (const period of lines.flatMap(({ periods }) => periods)) {
    const { first, last = first } = period;
    const [from, to] = [values.of(first), values.of(last)];
    if (from <= to) continue;
    const swapped = [replacing(first, textOf(last)), replacing(last, textOf(first))];
    const swap = [{ title: 'Swap the two dates', edits: swapped }];
    // From December to January, the year of the end is what slipped.
    const isOverNewYear = isoDateOf(from).slice(5, 7) === '12' && isoDateOf(to).slice(5, 7) === '01';
    yield {
      code: 'reversed-dates',
      message: `These days off end on ${isoDateOf(to)}, before they begin on ${isoDateOf(from)}.`,
      span: spanOf(period),
      fixes: [...(isOverNewYear ? inLaterYear(last, to, from) : []), ...swap],
    };
  }
}

export function* checkTesterCounts(values: Evaluator): Iterable<Problem> {
  for (const { value } of values.outline.slots) {
    const { $type } = value.$container;
    if (($type !== 'Testers' && $type !== 'TesterLimit') || values.of(value) <= MAX_TESTERS) continue;
    const message = `RAT plans for up to ${counted(MAX_TESTERS, 'tester')} in a team or on a component, and this is ${formatNumber(values.of(value))}.`;
    yield { code: 'too-large', message, span: spanOf(value) };
  }
}

/** Testing can lower its rate, and no limit of its own rules that out. */
function isToBeTested({ members }: SourceNode, values: Evaluator): boolean {
  const forbids = (limit: ast.Limit): boolean =>
    limit.quantity === 'testTime' && limit.relation !== '>=' && values.of(valueOf(limit)) === 0;
  return ofType(members, 'Growth').length > 0 && !ofType(members, 'Limit').some(forbids);
}

/** Each team's components; undefined where there is no calendar, or no source can be left out. */
function assignedComponents(outline: Outline): Set<ast.Component>[] | undefined {
  const lists = outline
    .all('Team')
    .map(({ members }) => ofType(members, 'Tests').flatMap(({ components }) => components));
  if (outline.all('Start').length === 0 || lists.length === 0 || lists.some(({ length }) => length === 0))
    return undefined;
  return lists.map((list) => new Set(list.map(resolved)));
}

export function* checkUntestedComponents(values: Evaluator): Iterable<Problem> {
  const { outline } = values;
  const assigned = assignedComponents(outline);
  if (!assigned) return;
  for (const component of outline.all('Component')) {
    if (assigned.some((tested) => tested.has(component)) || !isToBeTested(component, values)) continue;
    yield {
      code: 'untested-component',
      message: `No team tests ${shortened(component.name)}. Add it to a team's 'tests', or give it 'testTime = 0' to ship it as it is.`,
      span: nameSpanOf(component),
      fixes: outline
        .all('Team')
        .slice(0, MOST_TEAMS)
        .map((team) => assigning(team, component)),
    };
  }
}

export function* checkUntestedInteractions(values: Evaluator): Iterable<Problem> {
  const { outline } = values;
  const assigned = assignedComponents(outline);
  if (!assigned) return;
  for (const interaction of outline.all('Interaction')) {
    const pair = [resolved(interaction.first), resolved(interaction.second)];
    const missing = assigned.map((tested) => pair.filter((component) => !tested.has(component)));
    if (missing.some(({ length }) => length === 0) || !isToBeTested(interaction, values)) continue;
    yield {
      code: 'untested-interaction',
      message: `No team tests both ${pair.map(({ name }) => shortened(name)).join(' and ')}, so their interaction gets no testing.`,
      span: nameSpanOf(interaction),
      fixes: outline
        .all('Team')
        .flatMap((team, index) => (missing[index].length === 1 ? assigning(team, missing[index][0]) : []))
        .slice(0, MOST_TEAMS),
    };
  }
}

function assigning(team: ast.Team, component: ast.Component): QuickFix {
  const list = ofType(team.members, 'Tests').at(-1) ?? team;
  return {
    title: `Let team ${shortened(team.name)} test ${shortened(component.name)}`,
    edits: [insertingAfter(spanOf(list), `, ${writeName(component.name)}`)],
  };
}

export function* checkReadyDates(values: Evaluator): Iterable<Problem> {
  const { outline } = values;
  const [start, deadline] = [outline.first('Start'), outline.first('Deadline')];
  if (!start || !deadline) return;
  const last = values.of(start.value) + daysTo(deadline, values) - 1;
  for (const source of outline.sources) {
    const ready = ofType(source.members, 'Ready').at(0);
    if (!ready || values.of(ready.value) <= last || !isToBeTested(source, values)) continue;
    const span = spanOf(ready);
    yield {
      code: 'ready-too-late',
      message: `${shortened(nameOf(source))} is ready only after the deadline, ${isoDateOf(last)} (${outline.lineName(deadline, span)}), so it gets no testing. Move one of the two dates.`,
      span,
    };
  }
}
