// Schedules beside a day-by-day linear program in HiGHS, on the same seeded projects. Name sizes to run only those.
import { formatNumber, planOf, solve, type Goal, type Model, type Plan } from '@rat/core';
import { randomProject } from '../../packages/core/test/support/calendars.js';
import {
  dayByDayProgram,
  scheduleFaults,
  solveProgram,
} from '../../packages/core/test/support/day-by-day.js';
import { evaluator } from '../../packages/core/test/support/evaluate.js';
import { median, millisecondsOf, printTable } from './table.js';

const SIZES = {
  release: { components: 50, teams: 3, days: 182, runs: 21, targetMs: 50 },
  programme: { components: 1000, teams: 20, days: 730, runs: 5, targetMs: 2000 },
};
const GOALS: readonly Goal[] = ['testTime', 'failureRate', 'finish'];
const SEED = 1;
/** The targets take this share of the testers' time, so that the calendar binds. */
const LOAD = 0.85;
const TARGET_RATIO = 10;
const PEER_SECONDS = 30;
/** The peer's curves are tangents at these multiples of RAT's time, which spares it any search for them. */
const TANGENTS = [0, 0.5, 0.8, 0.95, 1, 1.05, 1.2, 1.5, 2];

const chosen = process.argv.slice(2);
const ms = (value: number): string => `${formatNumber(value, 3)} ms`;
const rows = Object.entries(SIZES)
  .filter(([name]) => chosen.length === 0 || chosen.includes(name))
  .flatMap(([, size]) =>
    GOALS.map((goal) => {
      const model = randomProject(SEED, goal, size, LOAD);
      const plan = checkedPlan(model);
      const timeOf = (outlook: boolean): number =>
        median(Array.from({ length: size.runs }, () => millisecondsOf(() => solve(model, { outlook }))));
      const [whole, bare] = [timeOf(true), timeOf(false)];
      const peer = timePeer(model, goal === 'finish' ? plan.objective.value : size.days, plan);
      const over = peer.gap === undefined ? 'over ' : '';
      return [
        `${size.components} components, ${size.teams} teams, ${size.days} days`,
        goal,
        ms(bare),
        ms(whole),
        over + ms(peer.ms),
        `${over}${formatNumber(peer.ms / bare, 3)}×`,
        peer.gap === undefined ? '' : formatNumber(peer.gap, 1),
        Math.max(whole, bare) <= size.targetMs && peer.ms >= TARGET_RATIO * bare ? 'met' : 'missed',
      ];
    }),
  );
printTable(
  ['project', 'goal', 'RAT', 'with gains', 'HiGHS', 'ratio', 'objective against HiGHS', 'targets'],
  rows,
);

function checkedPlan(model: Model): Plan {
  const outcome = solve(model);
  const plan = planOf(outcome);
  if (outcome.status !== 'optimal' || !plan) throw new Error(`The model is ${outcome.status}.`);
  const [fault] = scheduleFaults(model, plan);
  if (fault) throw new Error(`The schedule is wrong: ${fault}.`);
  return plan;
}

/** Under `finish` the peer solves twice: for RAT's last day, and to rule out the day before. */
function timePeer(model: Model, days: number, plan: Plan): { ms: number; gap?: number } {
  const times = plan.sources.map(({ testTime }) => testTime);
  const tangents = times.map((time) => [...new Set(TANGENTS.map((multiple) => multiple * time))]);
  let total = 0;
  const run = (horizon: number) => {
    const program = dayByDayProgram(model, horizon, { tangents });
    const start = performance.now();
    const solution = solveProgram(program, { time_limit: PEER_SECONDS });
    total += performance.now() - start;
    return solution;
  };
  const { Status, ObjectiveValue } = run(days);
  if (Status !== 'Optimal') return { ms: total };
  if (model.goal === 'finish') run(days - 1);
  return { ms: total, gap: evaluator(model)(times).objective / ObjectiveValue - 1 };
}
