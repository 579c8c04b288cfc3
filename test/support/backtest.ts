// Cuts real bug histories in two, and judges what RAT makes of the first part by the second.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { countQuantiles, curveOf, meanFailures, planOf, solve, type Growth } from '@rat/core';
import { fitHistories, forecastFailures, type History } from '@rat/fitting';
import { modelOf, SYSTEM, target } from '../../packages/core/test/support/build.js';

/** The histories and their scoring are kept beside the checkout, not in it. */
const FOLDER = new URL('../../../shared/real-histories/', import.meta.url);
export const HAS_HISTORIES = existsSync(FOLDER);

export interface Case {
  /** Starts with the project or the file. */
  readonly name: string;
  readonly ends: readonly number[];
  readonly counts: readonly number[];
  readonly windows: readonly { readonly from: number; readonly to: number }[];
}

/** For each of a case's windows, the 1st to the 99th percentile of its failures. */
export type Forecaster = (history: Case) => readonly (readonly number[])[];

export type SetName = 'releases' | 'testLogs' | 'projects';
type Score = Readonly<Record<'answered' | 'loss' | 'under50' | 'under90', number>>;

interface Scoring {
  readonly SETS: Readonly<Record<SetName, () => Case[]>>;
  readonly ruleOfThumb: Forecaster;
  readonly score: (cases: readonly Case[], forecaster: Forecaster) => Promise<Score>;
}

const scoring = (): Promise<Scoring> => import(new URL('score.mjs', FOLDER).href) as Promise<Scoring>;

export async function casesOf(set: SetName): Promise<Case[]> {
  return (await scoring()).SETS[set]();
}

/** What `rat fit --forecast` prints. */
const ratForecaster: Forecaster = (cut) =>
  forecastFailures(historyOf(cut), cut.windows).map(({ percentiles }) => percentiles);

/** `loss` is over that of the rule of thumb. */
export async function scoreOf(cases: readonly Case[], forecaster = ratForecaster): Promise<Score> {
  const { score, ruleOfThumb } = await scoring();
  const [own, rule] = [await score(cases, forecaster), await score(cases, ruleOfThumb)];
  return { ...own, loss: own.loss / rule.loss };
}

export function historyOf({ ends, counts }: Pick<Case, 'ends' | 'counts'>): History {
  return { kind: 'counts', unit: null, end: ends[ends.length - 1], ends, counts };
}

/** One release as it stood on some day. Days count from its start. */
export interface Release {
  readonly cut: number;
  /** The last day whose bugs the export has in full. */
  readonly settled: number;
  /** The days of each component's bugs, before and after the cut, and the forecast from those before. */
  readonly components: readonly {
    readonly days: readonly number[];
    readonly growth: Growth;
    readonly draws: readonly Growth[];
  }[];
}

export const QUARTER = 91;
const DAY = 86_400_000;
const UNSETTLED_DAYS = 180;
const LEAST_BUGS = 20;
const LEAST_BUGS_TO_NAME = 8;

/** The releases and cuts of the set `releases`, each split into its larger components and the rest. */
export function* releasesOf(projects = projectNames()): Generator<Release> {
  for (const project of projects) {
    const all = bugsOf(project);
    for (const release of new Set(all.flatMap(({ releases }) => releases))) {
      const bugs = all.filter(({ releases }) => releases.includes(release));
      // A release starts on the first day that begins four weeks with five bugs.
      const start = bugs.find(({ day }, i) => (bugs.at(i + 4)?.day ?? Infinity) - day < 28)?.day ?? Infinity;
      const settled = all[all.length - 1].day - UNSETTLED_DAYS - start;
      const dated = bugs.map((bug) => ({ ...bug, day: bug.day - start })).filter(({ day }) => day >= 0);
      for (const cut of [1, 2, 3, 4].map((quarters) => quarters * QUARTER)) {
        const known = dated.filter(({ day }) => day < cut);
        if (known.length >= LEAST_BUGS && cut + 4 * QUARTER <= settled)
          yield { cut, settled, components: componentsOf(dated, cut) };
      }
    }
  }
}

/** The percentiles of all the components' bugs in a window, summed draw by draw. */
export function summedPercentiles(draws: readonly (readonly Growth[])[], from: number, to: number): number[] {
  const total = draws
    .map((own) => meanFailures(own.map(curveOf), from, to))
    .reduce((sum, means) => sum.map((value, scenario) => value + means[scenario]));
  return countQuantiles(
    total,
    Array.from({ length: 99 }, (_, i) => (i + 1) / 100),
  );
}

export function bugsBetween(days: readonly number[], from: number, to: number): number {
  return days.filter((day) => day >= from && day < to).length;
}

export interface RealPlan {
  /** Undefined where the plan ends after the export does. */
  readonly met?: boolean;
  readonly chance: number;
  readonly isWithinReach: boolean;
}

/** So that a quarter's count at the target is more than noise. */
const LEAST_TARGET_PER_QUARTER = 4;

/**
 * Plans to bring a release's rate to a share of its last quarter's. A component's rate at the end of its testing
 * is taken to be that of the quarter around that day, or after the cut if that is later.
 */
export function realPlan(release: Release, share: number, confidence?: number): RealPlan | undefined {
  const { cut, settled, components } = release;
  const allowed =
    share * components.reduce((sum, { days }) => sum + bugsBetween(days, cut - QUARTER, cut), 0);
  if (allowed < LEAST_TARGET_PER_QUARTER) return undefined;
  const sources = components.map(({ growth, draws }, dataSet) => ({ growth, fit: { dataSet, draws } }));
  const model = modelOf('testTime', sources, [], [target(SYSTEM, allowed / QUARTER)]);
  const plan = planOf(solve({ ...model, confidence }));
  if (!plan) throw new Error('A release has no plan, though nothing limits its testing.');

  const starts = plan.sources.map(({ testTime }) => cut + Math.max(0, testTime - QUARTER / 2));
  const came = components.reduce(
    (sum, { days }, i) => sum + bugsBetween(days, starts[i], starts[i] + QUARTER),
    0,
  );
  return {
    ...(Math.max(...starts) + QUARTER <= settled && { met: came <= allowed }),
    chance: plan.chance ?? NaN,
    isWithinReach: plan.reach?.beyond.length === 0,
  };
}

interface Bug {
  readonly day: number;
  /** The first that it names. */
  readonly component: string;
  readonly releases: readonly string[];
}

function projectNames(): string[] {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.csv'))
    .map((name) => name.slice(0, -4))
    .sort();
}

function bugsOf(project: string): Bug[] {
  const [, ...lines] = readFileSync(new URL(`${project}.csv`, FOLDER), 'utf8')
    .trim()
    .split(/\r?\n/);
  return lines.map((line) => {
    const [, created, components, , releases] = line
      .replace(/"[^"]*"/g, (cell) => cell.replace(/[",]/g, ''))
      .split(',');
    return {
      day: Date.parse(created.slice(0, 10)) / DAY,
      component: components.split(';')[0],
      releases: releases.split(';').filter(Boolean),
    };
  });
}

function componentsOf(bugs: readonly Bug[], cut: number): Release['components'] {
  const daysOf = (isOwn: (component: string) => boolean): number[] =>
    bugs.filter(({ component }) => isOwn(component)).map(({ day }) => day);
  const named = [...new Set(bugs.map(({ component }) => component))].filter(
    (name) =>
      name &&
      bugsBetween(
        daysOf((own) => own === name),
        0,
        cut,
      ) >= LEAST_BUGS_TO_NAME,
  );
  const parts = [
    ...named.map((name) => daysOf((own) => own === name)),
    daysOf((own) => !named.includes(own)),
  ];
  const ends = Array.from({ length: cut }, (_, day) => day + 1);
  const histories = parts.map((days) =>
    historyOf({ ends, counts: ends.map((end) => bugsBetween(days, end - 1, end)) }),
  );
  return fitHistories(histories.map((history) => ({ history }))).map(({ fitting, draws }, i) => {
    if (!fitting.projection) throw new Error('A history has no forecast.');
    return { days: parts[i], growth: fitting.projection.growth, draws };
  });
}
