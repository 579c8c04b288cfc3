import { dayOf, isoDateOf, sweepPoint, sweepValues, planOf, tradeOff } from '@rat/core';
import { simulateHistory } from '@rat/fitting/simulate';
import { loadModel } from '@rat/language';

export const ONE = 'unit week component a { growth exponential(rate: 8, decay: 1) }';

/** The paper's Example 6: 1.207 years, against the average policy's 1.397. */
export const EXAMPLE_6 = `unit year
component C1 { growth exponential(rate: 5, decay: 1) }
component C2 { growth exponential(rate: 5, decay: 2) }
component C3 { growth exponential(rate: 5, decay: 3) }
application A1 { uses C1, C2  failureRate <= 6 }
application A2 { uses C2, C3  failureRate <= 5 }
application A3 { uses C1, C2, C3  failureRate <= 7 }
`;

/** The paper's Example 3 with a budget of 1 year: the rate cannot get below 7.84, and 6 takes 1.49 years. */
export const INFEASIBLE = `unit year
param target = 6
component C1 { growth exponential(rate: 5, decay: 1) }
component C2 { growth exponential(rate: 5, decay: 2) }
component C3 { growth exponential(rate: 5, decay: 3) }
application A { uses C1, C2, C3
  failureRate <= target }
testTime <= 1
minimize testTime
`;

export const HOSTILE_NAMES = [
  '<img src=x onerror=alert(1)>',
  '[a](command:x)',
  '=1+1',
  '</style></title><script>alert(1)</script>',
  '; solve; shell',
  '呼処理モジュール',
  'מתזמן',
];

export const HOSTILE = `model "${HOSTILE_NAMES[3]}"
${HOSTILE_NAMES.map((name) => `/** ${name} */ component "${name}" { growth exponential(rate: 5, decay: 1) }`).join('\n')}
application "@<b>all</b>" { uses ${HOSTILE_NAMES.map((name) => `"${name}"`).join(', ')}  failureRate <= 7 }
`;

/** Seeded: the same text every time. Component i is named `c${i}`. */
export function largeModel(components: number, applications: number, members: number) {
  const spread = (index: number, prime: number) => ((index + 1) * prime * 0.6180339887) % 1;
  const declared = Array.from({ length: components }, (_, index) => {
    const [rate, decay] = [10 ** (2 * spread(index, 1) - 1), 10 ** (spread(index, 7) - 1)];
    return `component c${index} { growth exponential(rate: ${rate.toPrecision(3)}, decay: ${decay.toPrecision(3)}) }`;
  });
  const using = Array.from({ length: applications }, (_, application) => {
    const picks = Array.from({ length: members }, (_, pick) => spread(application * 977 + pick * pick, 13));
    const uses = new Set(picks.map((pick) => `c${Math.floor(pick * components)}`));
    const target = (members * (0.3 + spread(application, 3))).toPrecision(2);
    return `application a${application} { uses ${[...uses].join(', ')}  failureRate <= ${target} }`;
  });
  return ['unit week', ...declared, ...using].join('\n');
}

const SIMULATED = {
  'parser.csv': { family: 'exponential', parameters: { faults: 150, decay: 0.04 }, elapsed: 50 },
  'storage.csv': { family: 'delayedS', parameters: { faults: 200, decay: 0.08 }, elapsed: 50 },
};

export const FITTED = `unit day
component parser { growth fit(data: "parser.csv", family: best) }
component storage { growth fit(data: "storage.csv", family: best) }
component shell { growth exponential(rate: 1, decay: 0.1) }
application editor { uses parser, storage, shell  failureRate <= 1 }
application viewer { uses parser, shell  failureRate <= 2 }
`;

/** Seventy bugs in the ten weeks from Monday 6 January 2025, fewer each week. Three more are duplicates. */
const TRACKER = [16, 12, 10, 8, 7, 5, 4, 4, 2, 2]
  .flatMap((count, week) => Array.from({ length: count }, (_, bug) => [7 * week + (bug % 7), 'Fixed']))
  .concat([3, 9, 20].map((day) => [day, 'Duplicate']))
  .map(([day, resolution]) => `${isoDateOf(dayOf('2025-01-06') + day)},${resolution}`);

export const FORECAST = `unit week
data bugs { file "bugs.csv" until "2025-03-16" except Resolution = "Duplicate" }
component shop { growth fit(data: bugs) }
failureRate <= 1.5
`;

/** Two testers share three weeks of work from a Monday, and `pay` comes a week late: it ends on Friday the 22nd. */
export const SCHEDULED = `unit week
param due = "2027-01-29"
param testers = 2
start "2027-01-04"
deadline due
team QA { testers testers }
component cart { growth exponential(rate: 8, decay: 1) testTime >= 1 }
component pay { growth exponential(rate: 8, decay: 1) testTime >= 2 ready "2027-01-11" }
minimize finish
`;

export const RANGED = `unit week
start "2027-01-04"
deadline "2027-03-26"
recovery 20 min
team QA { testers 2 }
component cart { growth exponential(rate: 5, halfLife: 1 week to 3 weeks) }
component pay { growth exponential(rate: 2, halfLife: 1 week to 1.2 weeks) }
application Checkout { uses cart, pay  availability >= 99.8% }
application Browsing { uses cart  failureRate <= 4/month }
minimize finish
`;

/** Serves FITTED's simulated failure times, FORECAST's bugs, and a model to import. */
const host = {
  async read(path) {
    if (path === 'bugs.csv') return new TextEncoder().encode(['Created,Resolution', ...TRACKER].join('\n'));
    if (path === 'parts.rat') return new TextEncoder().encode(`\n${ONE}\nfailureRate <= 4`);
    const { times } = simulateHistory(SIMULATED[path], 1);
    return new TextEncoder().encode(['failure time', ...times].join('\n'));
  },
};

/** What a host hands over: solved, swept, and through JSON. */
export async function reportOf(text: string, set = {}) {
  const loaded = await loadModel(text, { host });
  const analysis = loaded.analyze({ set });
  const plan = planOf(analysis.outcome);
  const sweeps = analysis.sweeps.map((sweep) => ({
    sweep,
    points: sweepValues(sweep).map((value) =>
      sweepPoint(value, loaded.analyze({ set: { ...set, [sweep.param]: value } }).outcome),
    ),
  }));
  const around = plan && sweeps.length === 0 ? tradeOff(analysis.model, plan) : undefined;
  return JSON.parse(JSON.stringify({ name: 'model.rat', analysis, sweeps, tradeOff: around }));
}
