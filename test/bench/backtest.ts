// How the forecast, and plans that rest on it, hold on real histories. docs/forecast.md quotes these tables.
import { formatPercent } from '@rat/core';
import { sum } from '../../packages/fitting/src/arithmetic.js';
import { forecastOf, type Tuning } from '../../packages/fitting/src/forecast/forecast.js';
import { normalQuantile, seededRandom, shuffled } from '../../packages/fitting/src/random.js';
import { DRAWS } from '../../packages/fitting/src/uncertainty/draws.js';
import {
  bugsBetween,
  casesOf,
  HAS_HISTORIES,
  historyOf,
  QUARTER,
  realPlan,
  releasesOf,
  scoreOf,
  summedPercentiles,
  type Case,
  type Forecaster,
  type Release,
  type SetName,
} from '../support/backtest.js';
import { printTable } from './table.js';

/** The least and most share of counts that may be within the 90% bound, and under the median. */
const TARGETS: Readonly<Record<SetName, Readonly<Record<'under90' | 'under50', readonly [number, number]>>>> =
  {
    releases: { under90: [0.86, 0.94], under50: [0.43, 0.57] },
    testLogs: { under90: [0.86, 0.94], under50: [0.43, 0.57] },
    projects: { under90: [0.8, 1], under50: [0, 1] },
  };

/** Every other project, and every other test log, by name. A log's copies and parts go with it. */
const FIRST_HALF = new Set(
  `camel firefox log4j2 myfaces syncope vcl csr1 csr3 data10 data12 data3 data5 data7 j1 j3 j5
  ss1a ss1c ss3 sys1 sys17 sys27 sys4 sys5 tohma`.split(/\s+/),
);

/** The constants that score best on the first half alone. */
const TUNED_ON_FIRST_HALF: Tuning = {
  window: 0.46,
  drift: 0.31,
  burstWeight: 1.88,
  slope: 1.16,
  slopeSpread: 1.12,
  earlyWeight: 0.18,
};

const SCORES = [
  'cases',
  'with a forecast',
  'the 90% bound holds',
  'the median holds',
  "loss over the rule's",
];

if (!HAS_HISTORIES) {
  console.error('The backtest needs the folders real-histories and failure-data in ../shared.');
  process.exit(2);
}

const sets = await Promise.all(
  (['releases', 'testLogs', 'projects'] as const).map(async (name) => ({ name, cases: await casesOf(name) })),
);
await printSets();
await printHeldOut();
await printProjects();
const releases = [...releasesOf()];
printSums(releases.filter(({ components }) => components.length > 1));
printCorrelation(releases);
printPlans(releases);

async function printSets(): Promise<void> {
  const rows = [];
  for (const { name, cases } of sets) {
    const score = await scoreOf(cases);
    const isWithin = (share: 'under90' | 'under50'): boolean =>
      score[share] >= TARGETS[name][share][0] && score[share] <= TARGETS[name][share][1];
    const isMet = score.answered === 1 && score.loss <= 1 && isWithin('under90') && isWithin('under50');
    if (!isMet) process.exitCode = 1;
    rows.push([name, ...cells(cases, score), isMet ? 'yes' : 'no']);
  }
  printTable(['set', ...SCORES, 'targets met'], rows);
}

async function printHeldOut(): Promise<void> {
  const forecaster: Forecaster = (cut) => {
    const { draws } = forecastOf(historyOf(cut), DRAWS, TUNED_ON_FIRST_HALF);
    return cut.windows.map(({ from, to }) => summedPercentiles([draws], from, to));
  };
  const rows = [];
  for (const { name, cases } of sets) {
    const others = cases.filter((cut) => !FIRST_HALF.has(projectOf(cut)));
    rows.push([name, ...cells(others, await scoreOf(others, forecaster))]);
  }
  printTable(['tuned on one half, scored on the other', ...SCORES], rows);
}

async function printProjects(): Promise<void> {
  const [{ cases }] = sets;
  const rows = [];
  for (const project of new Set(cases.map(projectOf))) {
    const own = cases.filter((cut) => projectOf(cut) === project);
    rows.push([project, ...cells(own, await scoreOf(own))]);
  }
  printTable(['releases of', ...SCORES], rows);
}

function printSums(split: readonly Release[]): void {
  const random = seededRandom(1);
  const rows = (['erring together, as RAT draws them', 'independent'] as const).map((kind) => {
    const sums = split.flatMap(({ cut, components }) => {
      const lists = components.map(({ draws }) => (kind === 'independent' ? shuffled(draws, random) : draws));
      return [cut, cut + 2 * QUARTER].map((from) => ({
        percentiles: summedPercentiles(lists, from, from + QUARTER),
        seen: sum(components.map(({ days }) => bugsBetween(days, from, from + QUARTER))),
      }));
    });
    // A count that ties with several percentiles is spread evenly over them.
    const under = (level: number): number[] =>
      sums.map(({ percentiles, seen }) => {
        const below = percentiles.filter((count) => count < seen).length;
        const ties = percentiles.filter((count) => count === seen).length;
        return Math.min(1, Math.max(0, (level - below) / (ties + 1)));
      });
    return [kind, sums.length, ...[90, 50, 10].map((level) => meanOf(under(level)))];
  });
  printTable(
    ['components', 'sums', 'the 90% bound holds', 'the median holds', 'under the 10th percentile'],
    rows,
  );
}

/** Of the normal scores of what came, each within its own component's forecast, over all pairs in a release. */
function printCorrelation(all: readonly Release[]): void {
  const rows = [0, 2].map((quarters) => {
    const pairs = all.flatMap(({ cut, components }) => {
      const from = cut + quarters * QUARTER;
      const scores = components.map(({ days, draws }) => {
        const seen = bugsBetween(days, from, from + QUARTER);
        const signs = summedPercentiles([draws], from, from + QUARTER).map((count) =>
          Math.sign(seen - count),
        );
        return normalQuantile(0.5 + sum(signs) / 200);
      });
      return scores.flatMap((one, i) => scores.flatMap((other, j) => (i === j ? [] : { one, other })));
    });
    const mean = sum(pairs.map(({ one }) => one)) / pairs.length;
    const covariance = sum(pairs.map(({ one, other }) => (one - mean) * (other - mean)));
    return [quarters + 1, (covariance / sum(pairs.map(({ one }) => (one - mean) ** 2))).toFixed(2)];
  });
  printTable(['quarter after the cut', "correlation of two components' errors"], rows);
}

function printPlans(all: readonly Release[]): void {
  const rows = [undefined, 0.5, 0.9].map((confidence) => {
    const plans = all.flatMap((release) =>
      [1 / 2, 1 / 4].flatMap((share) => realPlan(release, share, confidence) ?? []),
    );
    const judged = plans.filter(({ met }) => met !== undefined);
    const near = judged.filter(({ isWithinReach }) => isWithinReach);
    return [
      confidence ? formatPercent(confidence) : 'plain',
      plans.length,
      judged.length,
      meanOf(judged.map(({ chance }) => chance)),
      meanOf(judged.map(({ met }) => Number(met))),
      near.length,
      meanOf(near.map(({ met }) => Number(met))),
    ];
  });
  printTable(
    [
      'plan',
      'plans',
      'end within the export',
      'mean chance stated',
      'met the target',
      'within reach',
      'of those, met',
    ],
    rows,
  );
}

function cells(cases: readonly Case[], score: Awaited<ReturnType<typeof scoreOf>>): (string | number)[] {
  const shares = [score.answered, score.under90, score.under50].map((share) => meanOf([share]));
  return [cases.length, ...shares, score.loss.toFixed(2)];
}

/** As a whole percentage. */
function meanOf(shares: readonly number[]): string {
  if (shares.length === 0) return 'none';
  return `${Math.round((100 * sum(shares)) / shares.length)}%`;
}

/** "musa/sys1g.csv to 40" is of sys1, "tomcat5/tomcat5_jasper.csv to 9" of tomcat5. */
function projectOf({ name }: Case): string {
  return name
    .split(' ')[0]
    .replace(/^.*\/|g?\.csv$|_.*/g, '')
    .toLowerCase();
}
