import {
  convert,
  counted,
  daysThrough,
  isoDateOf,
  lastDayOf,
  listed,
  readyDayOf,
  teamsBySource,
  type Calendar,
  type CalendarConflict,
  type Conflict,
  type Day,
  type MoreTesters,
  type NearestPlan,
} from '@rat/core';
import { deadlineDayOf, hasWorkingDay } from '@rat/presenter';
import type * as ast from '../generated/ast.js';
import { daysTo } from '../model/calendar.js';
import { wholeIfClose } from '../model/evaluator.js';
import { isConstant, originOf } from '../model/expressions.js';
import { inOwnUnit, inWords } from '../model/literals.js';
import type { SourceNode } from '../model/outline.js';
import { insertingAfter, insertingBefore, lineName, sourceOf, textOf } from '../model/places.js';
import { nameSpanOf, ofType } from '../syntax/parts.js';
import { replacing, spanOf, type Edit } from '../syntax/span.js';
import { capitalized, shortened } from '../syntax/wording.js';
import type { Note, Problem, QuickFix } from '../validation/problem.js';
import { ConflictFixes, type Member } from './conflict-fixes.js';
import { adjustments, rewrite } from './rewrite.js';
import { roundedTowards, WrittenLimit, type Solved } from './written-limit.js';

/** More limits, teams or components than this are counted, not named. */
const MOST_NAMED = 2;
const MOST_LINKS = 20;

/** An error on each limit of a conflict in which the calendar has a part, the deadline included. */
export function explainCalendarConflict(
  conflict: Conflict,
  innocent: readonly number[],
  solved: Solved,
  nearest?: NearestPlan,
): Problem[] {
  const { model, outline } = solved;
  const [{ calendar }, cause] = [model, conflict.calendar];
  if (!calendar || !cause) return [];
  const members = conflict.limits.flatMap(({ limit, ...rest }): Member | [] =>
    model.limits[limit].quantity === 'finish' ? [] : { ...rest, written: new WrittenLimit(limit, solved) },
  );
  const late = conflict.limits.find(({ limit }) => model.limits[limit].quantity === 'finish');
  const confident = late?.sufficient && lastDayOf(calendar, late.sufficient.value);
  const words = new CalendarWords(members, cause, calendar, solved, confident);
  const day = confident ?? cause.earliestFinish;
  const calendarFixes = [
    ...(late && day !== null ? [movingDeadline(day, solved)] : []),
    ...cause.moreTesters.flatMap((more) => addingTesters(more, solved)),
  ];
  const { confidentFactor } = cause;
  const ownFixes = new ConflictFixes(members, conflict.commonFactor, innocent, solved);
  const hasAllTargets = model.limits.every(
    ({ quantity }, index) =>
      quantity !== 'failureRate' || members.some(({ written }) => written.index === index),
  );
  function easing(member: Member | undefined): QuickFix[] {
    // Targets that only just fit would leave no room for the confidence.
    if (confidentFactor && (member?.written.kind ?? 'target') === 'target')
      return easingTargets(confidentFactor, solved);
    if (member) return ownFixes.for(member);
    return hasAllTargets ? ownFixes.easingAll() : easingTargets(nearest?.factor, solved);
  }

  const links = conflict.limits.slice(0, MOST_LINKS).map(({ limit }) => {
    const description = members.find(({ written }) => written.index === limit)?.written.description;
    return {
      limit,
      message: `Conflicts with ${description ?? 'the deadline'}.`,
      span: spanOf(outline.limitsAndDeadline[limit]),
    };
  });
  return conflict.limits.map(({ limit }) => {
    const member = members.find(({ written }) => written.index === limit);
    return {
      code: 'infeasible',
      message: member ? words.onLimit(member) : words.onDeadline(),
      span: spanOf(outline.limitsAndDeadline[limit]),
      related: [...links.filter((link) => link.limit !== limit), ...bottleneckLinks(cause, solved)],
      fixes: [...calendarFixes, ...easing(member)],
    };
  });
}

class CalendarWords {
  constructor(
    private readonly members: readonly Member[],
    private readonly cause: CalendarConflict,
    private readonly calendar: Calendar,
    private readonly solved: Solved,
    /** The earliest finish at the model's confidence, where that is later. */
    private readonly confident: Day | undefined,
  ) {}

  /** "The deadline is too early for Checkout's target of 2/week (line 9). Testing can end on 2027-03-23 at the earliest. …" */
  onDeadline(): string {
    const { model } = this.solved;
    const place = model.limits.find(({ quantity }) => quantity === 'finish') ?? {};
    const demands = this.members.filter(({ written }) => written.kind !== 'budget' && written.kind !== 'cap');
    const named =
      demands.length > MOST_NAMED
        ? counted(
            demands.length,
            demands.every(({ written }) => written.kind === 'target') ? 'target' : 'limit',
          )
        : listed(demands.map(({ written }) => written.citedFrom(place)));
    return `The deadline of ${this.deadline()?.date ?? ''} is too early for ${named}. ${this.outlook()}`;
  }

  onLimit({ written, attainable }: Member): string {
    const deadline = this.deadline();
    const when = deadline
      ? `by the deadline of ${deadline.date} (${lineName(deadline.limit, written.limit)})`
      : 'in ten years';
    const others = this.members.filter((other) => other.written !== written);
    const rivals =
      others.length > MOST_NAMED
        ? `${others.length} other limits`
        : listed(others.map((other) => other.written.citedFrom(written.limit)));
    const setting = others.length > 0 ? `${when}, next to ${rivals}` : when;
    const best = attainable && written.thresholdInWords(attainable);
    const claim = {
      target: `${written.owner ?? 'The system'} cannot reach ${written.aim} ${setting}${best ? `: the best is ${best}` : ''}`,
      time: `${written.owner === null ? capitalized(written.description) : written.description} cannot be kept ${setting}${best ? `: it would have to be ${best}` : ''}`,
    };
    return `${claim[written.kind === 'target' ? 'target' : 'time']}. ${this.outlook()}`;
  }

  private deadline() {
    const limit = this.solved.model.limits.find(({ quantity }) => quantity === 'finish');
    return limit && { limit, date: isoDateOf(lastDayOf(this.calendar, limit.bound)) };
  }

  private outlook(): string {
    const { earliestFinish } = this.cause;
    const withConfidence =
      this.confident === undefined ? '' : `, and on ${isoDateOf(this.confident)} with the confidence asked`;
    const date =
      earliestFinish === null
        ? 'No date within ten years, the longest schedule, will do.'
        : `Testing can end on ${isoDateOf(earliestFinish)} at the earliest${withConfidence}.`;
    return [date, ...this.bottlenecks()].join(' ');
  }

  private bottlenecks(): string[] {
    const { model } = this.solved;
    const { calendar, cause } = this;
    const deadline = deadlineDayOf(model);
    if (deadline !== undefined && !hasWorkingDay(calendar, { from: calendar.start, to: deadline }))
      return ['Every day from the start to the deadline is a day off.'];
    const teamsOf = teamsBySource(model, calendar);
    const isUntested = (source: number): boolean => calendar.teams.length > 0 && teamsOf[source].length === 0;
    const sourceInWords = (source: number): string => {
      const { name, testers = 1 } = model.sources[source];
      const ready = readyDayOf(model, calendar, source);
      const pace = `takes only ${counted(testers, 'tester')} at a time`;
      if (ready > (deadline ?? Infinity))
        return `${shortened(name)}, which is not ready until ${isoDateOf(ready)}`;
      if (isUntested(source)) return `${shortened(name)}, which no team tests`;
      return `${shortened(name)}, which ${ready > calendar.start ? `is not ready until ${isoDateOf(ready)} and ${pace}` : pace}`;
    };
    const teams = cause.busyTeams.map((team) => calendar.teams[team]);
    const names = (named: readonly { name: string }[]): string =>
      listed(
        named.map(({ name }) => shortened(name)),
        'and',
        MOST_NAMED + 1,
      );
    const [first, ...rest] = cause.busySources;
    const ofTeams =
      teams.length === 1
        ? `team ${names(teams)}, whose ${teams[0].testers === 1 ? 'one tester is' : `${teams[0].testers} testers are`} fully booked`
        : `teams ${names(teams)}, whose testers are fully booked`;
    const alike =
      rest.length > 0
        ? [`${names(rest.map((source) => model.sources[source]))} can take no more testing either.`]
        : [];
    if (cause.busySources.length === 0) return teams.length > 0 ? [`The bottleneck is ${ofTeams}.`] : [];
    if (teams.length === 0) return [`The bottleneck is ${sourceInWords(first)}.`, ...alike];
    return [`The bottleneck is ${ofTeams}.`, `Another is ${sourceInWords(first)}.`, ...alike];
  }
}

function bottleneckLinks({ busyTeams, busySources }: CalendarConflict, { outline, model }: Solved): Note[] {
  const teams = busyTeams.map((index) => outline.all('Team')[index]);
  return [
    ...teams.map((team) => ({
      message: `Team ${shortened(team.name)} is fully booked.`,
      span: nameSpanOf(team),
    })),
    ...busySources.map((source) => ({
      message: `${shortened(model.sources[source].name)} can take no more testing in time.`,
      span: nameSpanOf(outline.sources[source]),
    })),
  ].slice(0, MOST_LINKS);
}

/** Keeps a date a date and a time a time. Arithmetic gives way to the date. */
export function movingDeadline(day: Day, { outline, values, model }: Solved): QuickFix {
  const [deadline] = outline.all('Deadline');
  const { value } = deadline;
  const [origin, notation, date] = [originOf(value), values.notationOf(value), isoDateOf(day)];
  const title = `Move the deadline to ${date}`;
  const asDate = { title, edits: [replacing(value, `"${date}"`)] };
  if (!isConstant(origin) || !model.calendar) return asDate;
  const wording = { subject: 'the deadline', amount: date };
  if (notation.unit === 'date') return { ...(rewrite(value, day, wording, values) ?? asDate), title };

  const days = daysThrough(model.calendar, day);
  const exact = inOwnUnit(convert(days, 'time', 'day', values.unit ?? 'week'), notation, values.unit);
  const number = roundedTowards(
    exact,
    1,
    (candidate) => daysTo(deadline, values.with(origin, candidate)) === days,
  );
  const fix = number === undefined ? undefined : rewrite(value, number, wording, values);
  return fix && number ? { ...fix, title: `${title} (${inWords(number, notation, values.unit)})` } : asDate;
}

export function addingTesters(
  { kind, index, testers }: MoreTesters,
  { outline, values, model }: Solved,
): QuickFix[] {
  const owner = kind === 'team' ? outline.all('Team')[index] : outline.sources[index];
  const line = (
    owner.$type === 'Team' ? ofType(owner.members, 'Testers') : ofType(owner.members, 'TesterLimit')
  ).at(0);
  const added = testers - (line ? wholeIfClose(values.of(line.value)) : 1);
  const title =
    owner.$type === 'Team'
      ? `Add ${counted(added, 'tester')} to team ${shortened(owner.name)}, making ${testers}`
      : `Let ${testers} testers work on ${shortened(model.sources[index].name)} at once`;
  if (!line)
    return [{ title, edits: [addingMember(owner, `testers ${kind === 'team' ? '' : '<= '}${testers}`)] }];

  const fix = rewrite(line.value, testers, { subject: 'the testers', amount: String(testers) }, values);
  if (fix) return [{ title, edits: fix.edits }];
  const adjusted = adjustments(
    line.value,
    values,
    (changed) => wholeIfClose(changed.of(line.value)) >= testers,
  ).find(({ values: changed }) => wholeIfClose(changed.of(line.value)) === testers);
  return [{ title, edits: adjusted?.fix.edits ?? [replacing(line.value, String(testers))] }];
}

/** At the end of a body: on a line of its own where the closing brace has one. */
function addingMember(owner: ast.Team | SourceNode, member: string): Edit {
  const span = spanOf(owner);
  const text = textOf(span).slice(0, -1);
  const gap = text.slice(text.trimEnd().length);
  if (!/[\r\n]/.test(gap))
    return insertingBefore({ ...span, offset: span.end - 1 }, `${gap ? '' : ' '}${member} `);
  const indent = /[\r\n]([ \t]+)\S/.exec(text)?.[1] ?? '  ';
  return insertingAfter(
    { ...span, end: span.end - 1 - gap.length },
    sourceOf(span).newline + indent + member,
  );
}

/** Every target by one factor, since easing only those of a conflict may leave another. */
export function easingTargets(factor: number | undefined, solved: Solved): QuickFix[] {
  if (factor === undefined) return [];
  const targets = solved.model.limits.flatMap(({ quantity }, index): Member | [] =>
    quantity === 'failureRate' ? { written: new WrittenLimit(index, solved), attainable: null } : [],
  );
  return new ConflictFixes(targets, { value: factor, reached: true }, [], solved).easingAll();
}
