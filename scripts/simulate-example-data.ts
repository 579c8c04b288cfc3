// Writes the simulated failure data of examples/from-failure-data. Run it with `npx tsx`.
import { writeFileSync } from 'node:fs';
import type { Growth } from '@rat/core';
import { seededRandom, simulateHistory } from '@rat/fitting/simulate';

const FOLDER = new URL('../examples/from-failure-data/', import.meta.url);
const DAY = 86_400_000;
const EXPORTED = Date.UTC(2025, 4, 24);

/** Testing of each began on a Monday. Bugs of the older ones still trickle in. */
const RELEASES = [
  { name: '2.3', began: Date.UTC(2024, 3, 8), size: 0.5 },
  { name: '2.4', began: Date.UTC(2024, 7, 19), size: 0.6 },
  { name: '2.5', began: Date.UTC(2025, 0, 6), size: 1 },
];

/** Log-logistic curves, in days: a rise, then a long tail. */
const COMPONENTS = [
  { name: 'Catalog', faults: 150, scale: 35, shape: 1.4 },
  { name: 'Cart', faults: 110, scale: 50, shape: 1.7 },
  { name: 'Payments', faults: 170, scale: 60, shape: 1.9 },
  { name: 'Search', faults: 12, scale: 50, shape: 1.4 },
  { name: '', faults: 50, scale: 45, shape: 1.4 },
];

/** The pace of testing in a week, for all components at once, against the average. Each is as likely. */
const PACES = [0.4, 0.6, 0.8, 0.9, 1.1, 2.2];
const FASTEST = Math.max(...PACES);

const DUPLICATE_SHARE = 0.15;
const STORY_SHARE = 0.1;

/** In hours. */
const GATEWAY: Growth = { family: 'exponential', parameters: { faults: 100, decay: 0.0009 }, elapsed: 2400 };

interface Issue {
  readonly created: number;
  readonly type: string;
  readonly resolution: string;
  readonly release: string;
  readonly component: string;
}

const random = seededRandom(2);
const paces = new Map<number, number>();

writeFileSync(new URL('bugs.csv', FOLDER), trackerExport());
writeFileSync(new URL('gateway-log.csv', FOLDER), failureLog());

/** With Jira's columns and spelling of dates, and the newest issue first. */
function trackerExport(): string {
  const rows = RELEASES.flatMap((release) => COMPONENTS.flatMap((component) => bugsOf(release, component)))
    .flatMap((bug) => [bug, ...noiseAround(bug)])
    .sort((a, b) => a.created - b.created)
    .map(({ created, type, resolution, release, component }, i) =>
      [
        `Simulated ${type.toLowerCase()}`,
        `SHOP-${i + 1}`,
        type,
        resolution,
        jiraDate(created),
        release,
        component,
      ].join(),
    );
  const header = 'Summary,Issue key,Issue Type,Resolution,Created,Affects Version/s,Component/s';
  return [header, ...rows.reverse(), ''].join('\n');
}

/** Simulates testing at the fastest pace, and thins each week down to its own. */
function bugsOf(
  { name: release, began, size }: (typeof RELEASES)[number],
  { name: component, faults, scale, shape }: (typeof COMPONENTS)[number],
): Issue[] {
  const parameters = { faults: FASTEST * size * faults, scale, shape };
  const growth: Growth = { family: 'logLogistic', parameters, elapsed: (EXPORTED - began) / DAY + 2 };
  return simulateHistory(growth, Math.floor(random() * 2 ** 30))
    .times.filter((day) => random() < paceOf(began + 7 * Math.floor(day / 7) * DAY) / FASTEST)
    .map((day) => began + inOfficeHours(day) * DAY)
    .map((created) => {
      const isOpen = random() < Math.exp((created - EXPORTED) / (14 * DAY));
      return { created, type: 'Bug', resolution: isOpen ? '' : 'Fixed', release, component };
    });
}

function paceOf(monday: number): number {
  const pace = paces.get(monday) ?? PACES[Math.floor(random() * PACES.length)];
  paces.set(monday, pace);
  return pace;
}

/** Squeezes each week into Monday to Friday, from 9 to 18. Days count from a Monday. */
function inOfficeHours(day: number): number {
  const workdays = ((day % 7) * 5) / 7;
  return 7 * Math.floor(day / 7) + Math.floor(workdays) + (9 + 9 * (workdays % 1)) / 24;
}

/** The rows of a real export that are no new bugs. */
function noiseAround(bug: Issue): Issue[] {
  const later = (): number => bug.created + (random() * DAY) / 12;
  return [
    ...(random() < DUPLICATE_SHARE ? [{ ...bug, created: later(), resolution: 'Duplicate' }] : []),
    ...(random() < STORY_SHARE ? [{ ...bug, created: later(), type: 'Story', resolution: 'Done' }] : []),
  ];
}

function jiraDate(time: number): string {
  const date = new Date(time);
  const [, dayOfMonth, month, year, clock] = date.toUTCString().split(' ');
  const hour = date.getUTCHours();
  return `${dayOfMonth}/${month}/${year.slice(2)} ${hour % 12 || 12}${clock.slice(2, 5)} ${hour < 12 ? 'AM' : 'PM'}`;
}

function failureLog(): string {
  const rows = simulateHistory(GATEWAY, 3).times.map((hour, i) => `${i + 1},${hour.toFixed(1)}`);
  return ['Simulated soak test of the gateway', '', 'Failure number,Failure time (hours)', ...rows, ''].join(
    '\n',
  );
}
