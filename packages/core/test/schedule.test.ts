import { describe, expect, it } from 'vitest';
import {
  canMeet,
  dayOf,
  isoDateOf,
  solve,
  sweepPoint,
  tradeOff,
  weekdayOf,
  WEEKDAYS,
  type Model,
} from '@rat/core';
import { keepsToCalendar } from '../src/schedule/check.js';
import { application, budget, exponential, modelOf, source, SYSTEM, target } from './support/build.js';
import { deadline, MONDAY, onCalendar, team } from './support/calendars.js';
import { scheduleFaults } from './support/day-by-day.js';
import { conflictsOf, expectClose, optimalPlan, timesOf } from './support/expect.js';

/** Its rate halves each week, so a target of 2^−w takes w weeks. */
const halving = exponential(1, Math.LN2);
const takes = (index: number, weeks: number) => target(source(index), 2 ** -weeks);

function scheduleOf(model: Model) {
  const plan = optimalPlan(model);
  expect(scheduleFaults(model, plan)).toEqual([]);
  return { plan, ...plan.schedule };
}

describe('days', () => {
  it('reads only dates that exist', () => {
    expect(dayOf('2027-01-04')).toBe(MONDAY);
    expect(isoDateOf(dayOf('2028-02-29'))).toBe('2028-02-29');
    expect(['2027-02-29', '2027-13-01', '2027-1-4', ''].map(dayOf)).toEqual(Array(4).fill(undefined));
    expect([MONDAY, MONDAY + 6, -1].map(weekdayOf)).toEqual(['mon', 'sun', 'wed']);
  });
});

describe('the earliest finish', () => {
  const three = modelOf('finish', [halving, halving, halving], [], [takes(0, 3), takes(1, 2), takes(2, 1)]);

  it('is the longest single time where there are testers enough', () => {
    const { plan, finish, work } = scheduleOf(onCalendar(three, []));
    expect([plan.objective, finish]).toEqual([{ value: 19, bound: 19 }, MONDAY + 18]);
    expect(work.map(({ team }) => team)).toEqual([null, null, null]);
  });

  it('is the sum for one tester, who finishes each component before the next', () => {
    const { work, extraTester } = scheduleOf(onCalendar(three, [team(1)]));
    expect(work).toEqual([
      { source: 0, team: 0, from: MONDAY, to: MONDAY + 18, testers: 1 },
      { source: 1, team: 0, from: MONDAY + 21, to: MONDAY + 32, testers: 1 },
      { source: 2, team: 0, from: MONDAY + 35, to: MONDAY + 39, testers: 1 },
    ]);
    expect(extraTester).toEqual([{ objective: 21, days: 21 }]);
  });

  it("is McNaughton's, where only a pause lets two testers end together", () => {
    const model = modelOf('finish', [halving, halving, halving], [], [takes(0, 2), takes(1, 2), takes(2, 2)]);
    const { finish, work } = scheduleOf(onCalendar(model, [team(2)]));
    expect([finish, work.length]).toEqual([MONDAY + 18, 4]);
  });

  it('counts days off, weekend work and the length of a workday', () => {
    const one = modelOf('finish', [halving], [], [takes(0, 2)]);
    const closed = [{ from: MONDAY + 2, to: MONDAY + 3 }];
    expect(scheduleOf(onCalendar(one, [], { closed })).finish).toBe(MONDAY + 15);
    expect(scheduleOf(onCalendar(one, [team(1, { workdays: WEEKDAYS })])).finish).toBe(MONDAY + 9);
    expect(scheduleOf(onCalendar(one, [], { workday: 0.5 })).finish).toBe(MONDAY + 3);
  });

  it('waits for both components of an interaction, and for a team that tests both', () => {
    const sources = [0, { growth: 0, ready: MONDAY + 7 }, { growth: halving, between: [0, 1] as const }];
    const teams = [team(5, { tests: [0] }), team(1, { tests: [0, 1] })];
    const { work } = scheduleOf(onCalendar(modelOf('finish', sources, [], [takes(2, 1)]), teams));
    expect(work).toEqual([{ source: 2, team: 1, from: MONDAY + 7, to: MONDAY + 11, testers: 1 }]);
  });

  it('is the start where nothing needs testing', () => {
    const model = onCalendar(modelOf('finish', [halving], [], [takes(0, 0)]), [team(1)]);
    expect(scheduleOf(model)).toMatchObject({ finish: MONDAY, work: [] });
  });

  it('goes into sweeps and the trade-off', () => {
    const model = onCalendar(modelOf('finish', [halving], [], [target(SYSTEM, 1 / 16)]), [team(1)]);
    expect(sweepPoint(1, solve(model))).toMatchObject({ objective: 26, finish: MONDAY + 25 });
    const points = tradeOff(model, optimalPlan(model));
    expectClose(
      points.map(({ testTime }) => testTime),
      points.map(({ factor }) => 4 - Math.log2(factor)),
    );
  });

  it('is the same in any time zone', () => {
    const zone = process.env.TZ;
    const outcomes = ['UTC', 'Pacific/Kiritimati', 'America/Adak'].map((name) => {
      process.env.TZ = name;
      return [solve(onCalendar(three, [team(1)], { start: dayOf('2027-03-08') })), isoDateOf(MONDAY)];
    });
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
    expect(outcomes.slice(1)).toEqual([outcomes[0], outcomes[0]]);
  });
});

describe('under a deadline', () => {
  it('moves work from a late component to an early one, which a plan laid out afterwards cannot', () => {
    // Alone each would get 2 weeks. The late one can have 1, so 1/2 + 2^−w = 0.6.
    const sources = [halving, { growth: halving, ready: MONDAY + 28 }];
    const model = modelOf('testTime', sources, [], [target(SYSTEM, 0.6), deadline(33)]);
    const { plan, extraWeek } = scheduleOf(onCalendar(model, [team(1)]));
    expectClose(timesOf(plan), [Math.log2(10), 1]);
    expectClose(extraWeek?.objective, Math.log2(10) + 1 - 2 * Math.log2(1 / 0.3));
    // A day is a seventh of a week for the late one, and each of its weeks saves 0.5 / 0.1 − 1 of the other's.
    expect(plan.limits[1]).toMatchObject({ value: 33, binding: true, price: expect.closeTo(4 / 7, 6) });
    expect(plan.baseline?.testTimes[1]).toBeCloseTo(1, 9);
  });

  it('ends as early as it can, and then the deadline has no price', () => {
    const model = onCalendar(modelOf('testTime', [halving], [], [takes(0, 1), deadline(60)]), [team(1)]);
    const { plan, extraWeek, extraTester } = scheduleOf(model);
    expect(plan.limits[1]).toEqual({ value: 5, binding: false, price: 0 });
    expect([extraWeek, ...extraTester]).toEqual(Array(2).fill({ objective: 0, days: 0 }));
  });

  it('bounds the lowest rate, which is unbounded without it', () => {
    const model = modelOf('failureRate', [halving, exponential(4, Math.LN2)], [], [deadline(28)]);
    const { plan } = scheduleOf(onCalendar(model, [team(1)]));
    expectClose(timesOf(plan), [1, 3]);
    expectClose(plan.baseline?.testTimes, [2, 2]);
    expect(solve(onCalendar({ ...model, limits: [] }, [team(1)])).status).toBe('unbounded');
  });

  it('gives a free component no more than its target needs', () => {
    const sources = [halving, { growth: halving, weight: 0 }];
    const model = modelOf('failureRate', sources, [[0, 1]], [target(application(0), 0.5), deadline(28)]);
    expectClose(timesOf(scheduleOf(onCalendar(model, [team(2)])).plan), [4, -Math.log2(0.5 - 1 / 16)], 1e-8);
  });

  it('finishes one S-shaped component where half of two would buy nothing', () => {
    // The delayed S curve peaks at 1 / decay = 3 weeks, and one tester has 6.
    const slow = { family: 'delayedS', parameters: { faults: 10, decay: 1 / 3 }, elapsed: 0 } as const;
    const { plan } = scheduleOf(
      onCalendar(modelOf('failureRate', [slow, slow], [], [deadline(42)]), [team(1)]),
    );
    expectClose(timesOf(plan).toSorted(), [0, 6], 1e-6);
    expectClose(plan.objective.value, (10 / 9) * (3 / Math.E + 6 / Math.E ** 2), 1e-6);
  });
});

describe('a deadline that is too early', () => {
  const two = [halving, halving];

  it('names the earliest date, the team, and the fewest testers', () => {
    const model = onCalendar(modelOf('testTime', two, [], [target(SYSTEM, 1 / 8), deadline(28)]), [team(1)]);
    const outcome = solve(model);
    expect(outcome).toMatchObject({
      conflicts: [
        {
          limits: [
            { limit: 0, attainable: { value: expect.closeTo(0.5, 8) } },
            { limit: 1, attainable: { value: 54, reached: true } },
          ],
          calendar: {
            earliestFinish: MONDAY + 53,
            busyTeams: [0],
            busySources: [],
            moreTesters: [{ kind: 'team', index: 0, testers: 2 }],
          },
        },
      ],
      nearest: { factor: expect.closeTo(4, 6), plan: { schedule: { finish: MONDAY + 25 } } },
    });
    expect(canMeet(model)).toBe(false);
  });

  it('blames a late component, and not the idle team', () => {
    const sources = [halving, { growth: halving, ready: MONDAY + 21 }];
    const model = modelOf('finish', sources, [], [takes(0, 1), takes(1, 3), deadline(28)]);
    const [{ limits, calendar }] = conflictsOf(onCalendar(model, [team(5)]));
    expect(limits.map(({ limit }) => limit)).toEqual([1, 2]);
    expect(calendar).toEqual({
      earliestFinish: MONDAY + 39,
      busyTeams: [],
      busySources: [1],
      moreTesters: [{ kind: 'source', index: 1, testers: 3 }],
    });
  });

  it('blames a component that is ready only after it', () => {
    const model = modelOf(
      'testTime',
      [{ growth: halving, ready: MONDAY + 35 }],
      [],
      [takes(0, 1), deadline(28)],
    );
    expect(conflictsOf(onCalendar(model, [team(1)]))).toMatchObject([
      { calendar: { earliestFinish: MONDAY + 39, busyTeams: [], busySources: [0], moreTesters: [] } },
    ]);
  });

  it('blames no component where every day before it is a day off', () => {
    const model = modelOf('testTime', [halving], [], [takes(0, 1), deadline(14)]);
    const closed = [{ from: MONDAY, to: MONDAY + 20 }];
    expect(conflictsOf(onCalendar(model, [team(1)], { closed }))).toMatchObject([
      { calendar: { earliestFinish: MONDAY + 25, busyTeams: [], busySources: [] } },
    ]);
  });

  it('says how much of a minimum fits', () => {
    const model = modelOf(
      'testTime',
      two,
      [],
      [budget(source(0), 3, '>='), budget(source(1), 2, '='), deadline(28)],
    );
    const [{ limits, commonFactor }] = conflictsOf(onCalendar(model, [team(1)]));
    expectClose(
      limits.map(({ attainable }) => attainable?.value),
      [2, 1, 33],
      1e-8,
    );
    expect(commonFactor).toBeNull();
  });

  it('is not blamed for a budget that is too short', () => {
    const model = modelOf('testTime', two, [], [takes(0, 3), budget(SYSTEM, 2), deadline(60)]);
    const conflicts = conflictsOf(onCalendar(model, [team(1)]));
    expect(conflicts.map(({ limits, calendar }) => [limits.length, calendar])).toEqual([[2, undefined]]);
  });

  it('has no earliest date past ten years', () => {
    const model = modelOf('finish', [exponential(1, 1e-3)], [], [takes(0, 1)]);
    expect(conflictsOf(onCalendar(model, [team(1)]))).toMatchObject([{ calendar: { earliestFinish: null } }]);
  });
});

describe('with uncertain rates', () => {
  const rough = (id: number, spread: number) => ({
    growth: halving,
    estimate: { ranges: [{ input: 'rate', low: 1 / spread, high: spread, id }] },
  });
  /** The standard normal's 90th percentile over its 95th. */
  const Z_RATIO = 1.281552 / 1.644854;

  it('tests the most uncertain component first', () => {
    const model = modelOf(
      'finish',
      [rough(0, 2), rough(1, 8), halving],
      [],
      [takes(0, 2), takes(1, 1), takes(2, 3)],
    );
    expect(scheduleOf(onCalendar(model, [team(1)])).work.map(({ source }) => source)).toEqual([1, 0, 2]);
  });

  it('gives the chance of each release date, before and after the finish', () => {
    // The rate's 5th and 95th percentiles meet the target after 2 and 6 weeks.
    const { chanceByDay } = scheduleOf(
      onCalendar(modelOf('finish', [rough(0, 4)], [], [takes(0, 4)]), [team(1)]),
    );
    const chanceOn = (day: number) => chanceByDay?.find((point) => point.day === MONDAY + day)?.chance;
    expect([11, 25, 39].map(chanceOn)).toEqual([0.05, 0.5, 0.95].map((chance) => expect.closeTo(chance, 2)));
  });

  it('finds the very day on which a chance is reached, and never names a day off', () => {
    // The median takes 100 tester-days, and 90% of the rates 2 · Z_RATIO weeks more: 107.8.
    const { chanceByDay } = scheduleOf(
      onCalendar(modelOf('finish', [rough(0, 4)], [], [takes(0, 20)]), [team(1)]),
    );
    expect(chanceByDay.find(({ chance }) => chance >= 0.9).day).toBe(MONDAY + 21 * 7 + 2);
    expect(chanceByDay.filter(({ day }) => weekdayOf(day).startsWith('s'))).toEqual([]);
  });

  it('finds the earliest finish at a confidence', () => {
    const model = { ...modelOf('finish', [rough(0, 4)], [], [takes(0, 4)]), confidence: 0.9 };
    const { plan, finish } = scheduleOf(onCalendar(model, [team(1)]));
    expectClose(plan.testTime, 4 + 2 * Z_RATIO, 2e-3);
    expect([finish, plan.objective.value, plan.confidence?.plainObjective]).toEqual([MONDAY + 37, 38, 26]);
  });

  it('offers a deadline that gives the confidence', () => {
    const endingIn = (days: number) =>
      solve(
        onCalendar(
          { ...modelOf('testTime', [rough(0, 4)], [], [takes(0, 4), deadline(days)]), confidence: 0.9 },
          [],
        ),
      );
    expect(endingIn(30)).toMatchObject({ status: 'unconfident', shortfall: { earliestFinish: MONDAY + 37 } });
    expect(endingIn(30).shortfall.nearest.schedule.finish).toBe(MONDAY + 29);
    expect(endingIn(20)).toMatchObject({
      conflicts: [{ limits: [{}, { attainable: { value: 26 }, sufficient: { value: 38 } }] }],
    });
    expect(endingIn(38).status).toBe('optimal');
  });

  it('offers the testers that give the confidence', () => {
    // The central curve takes 20 tester-days, and the confidence 28.
    const model = modelOf('testTime', [{ ...rough(0, 4), testers: 9 }], [], [takes(0, 4), deadline(12)]);
    const withTeamOf = (testers: number) => solve(onCalendar({ ...model, confidence: 0.9 }, [team(testers)]));
    const moreTesters = [{ kind: 'team', index: 0, testers: 3 }];
    expect(withTeamOf(1)).toMatchObject({ conflicts: [{ calendar: { moreTesters } }] });
    expect(withTeamOf(2)).toMatchObject({ shortfall: { moreTesters } });
  });

  it.each([
    ['the likeliest curve', 2, (outcome) => outcome.conflicts[0].calendar],
    ['the confidence', 5, (outcome) => outcome.shortfall],
  ])(
    'offers eased targets that give the confidence, where time is too short for %s',
    (_, weeks, remediesOf) => {
      const easedBy = (factor: number) => {
        const limits = [target(source(0), factor / 16), deadline(7 * weeks)];
        return solve(
          onCalendar({ ...modelOf('finish', [rough(0, 4)], [], limits), confidence: 0.9 }, [team(1)]),
        );
      };
      const { confidentFactor } = remediesOf(easedBy(1));
      // Each week that is missing leaves twice the rate.
      const least = 2 ** (4 + 2 * Z_RATIO - weeks);
      expect(confidentFactor / least).toBeGreaterThan(0.99);
      expect(confidentFactor / least).toBeLessThan(1.06);
      expect(easedBy(confidentFactor).status).toBe('optimal');
    },
  );

  it('offers eased targets where no date would give the confidence', () => {
    // No testing lowers this rate, and its 90th percentile is 2^Z_RATIO.
    const constant = {
      growth: 1,
      estimate: { ranges: [{ input: 'failureRate', low: 0.5, high: 2, id: 0 }] },
    };
    const model = modelOf('finish', [constant], [], [target(SYSTEM, 1.2), deadline(7)]);
    const { shortfall } = solve(onCalendar({ ...model, confidence: 0.9 }, []));
    expect(shortfall.earliestFinish).toBeUndefined();
    const excess = (1.2 * shortfall.confidentFactor) / 2 ** Z_RATIO;
    expect(excess).toBeGreaterThan(0.99);
    expect(excess).toBeLessThan(1.06);
  });
});

describe('with fitted curves', () => {
  /** After 20 weeks of data, a rate that halves each week and comes down to 1 in so many more. */
  const needing = (weeks: number) => ({ ...exponential(2 ** (20 + weeks), Math.LN2), elapsed: 20 });
  /** Equally likely to need anything up to 20 tester-days, so that each of them adds 5% to the chance. */
  const fitted = {
    growth: needing(2),
    fit: { dataSet: 0, draws: Array.from({ length: 1000 }, (_, k) => needing((k + 0.5) / 250)) },
  };
  const late = modelOf('finish', [{ ...fitted, ready: MONDAY + 7 }], [], [target(source(0), 1)]);

  it('goes on from the end of the data, and gains odds only on days of testing', () => {
    const closed = [{ from: MONDAY + 14, to: MONDAY + 18 }];
    const { plan, work, chanceByDay } = scheduleOf(onCalendar(late, [team(1)], { closed }));
    expect(work).toEqual([{ source: 0, team: 0, from: MONDAY + 7, to: MONDAY + 25, testers: 1 }]);
    expect(plan.chance).toBe(0.5);
    const firstDayWith = (level: number) => chanceByDay.find(({ chance }) => chance >= level).day - MONDAY;
    expect([0.01, 0.5, 0.8, 0.9, 0.95].map(firstDayWith)).toEqual([7, 25, 35, 37, 38]);
  });

  it('finds the earliest finish at a confidence, and what one more tester buys at it', () => {
    // Each needs 17.6 tester-days: one tester ends on the 36th working day, and two on the 18th.
    const model = modelOf('finish', [fitted, fitted], [], [target(source(0), 1), target(source(1), 1)]);
    const { plan, finish, extraTester } = scheduleOf(onCalendar({ ...model, confidence: 0.88 }, [team(1)]));
    expectClose(timesOf(plan), [3.52, 3.52], 1e-3);
    expect(plan.limits.map(({ chance }) => chance)).toEqual([0.88, 0.88]);
    expect([finish, plan.confidence.plainObjective]).toEqual([MONDAY + 49, 26]);
    expect(extraTester).toEqual([{ objective: 26, days: 26 }]);
  });

  it('says what confidence a deadline allows, and which date gives the one asked', () => {
    // The deadline leaves 15 tester-days, and 88% takes 17.6.
    const model = { ...late, limits: [...late.limits, deadline(28)], confidence: 0.88 };
    const { shortfall } = solve(onCalendar(model, [team(1)]));
    expect(shortfall).toMatchObject({ attainable: 0.75, earliestFinish: MONDAY + 30, moreTesters: [] });
  });
});

describe('the check of a schedule', () => {
  const sources = [halving, { growth: halving, ready: MONDAY + 1 }];
  const model = onCalendar(modelOf('testTime', sources, [], [deadline(10)]), [
    team(1),
    team(2, { tests: [0] }),
  ]);
  const first = { source: 0, team: 0, from: MONDAY, to: MONDAY + 1, testers: 1 };
  const second = { source: 1, team: 0, from: MONDAY + 4, to: MONDAY + 7, testers: 1 };
  const passes = (...work) => keepsToCalendar(model, model.calendar, work, Float64Array.of(0.4, 0.4));

  it('passes a good one', () => expect(passes(first, second)).toBe(true));

  it.each([
    ['a team that is overbooked', first, { ...second, from: MONDAY + 1, to: MONDAY + 2 }],
    ['too many on a source', { ...first, team: 1, to: MONDAY, testers: 2 }, second],
    ['work before ready', { ...first, team: 1 }, { ...second, from: MONDAY, to: MONDAY + 1 }],
    ['the wrong team', first, { ...second, team: 1 }],
    ['work past the deadline', first, { ...second, from: MONDAY + 9, to: MONDAY + 10 }],
    ['too little work', first, { ...second, to: MONDAY + 6 }],
    ['half a tester for days', { ...first, to: MONDAY + 3, testers: 0.5 }, second],
  ])('refuses %s', (_, ...work) => expect(passes(...work)).toBe(false));
});
