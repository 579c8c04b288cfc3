// Writes the simulated failure data of examples/from-failure-data. Run it with `npx tsx`.
import { writeFileSync } from 'node:fs';
import type { Growth } from '@rat/core';
import { simulateHistory } from '@rat/fitting/simulate';

const FOLDER = new URL('../examples/from-failure-data/', import.meta.url);
const TESTING_BEGAN = Date.UTC(2025, 0, 6);
const DAY = 86_400_000;

/** In days. */
const TRACKED: Record<string, Growth> = {
  Catalog: { family: 'exponential', parameters: { faults: 190, decay: 0.016 }, elapsed: 140 },
  Cart: { family: 'delayedS', parameters: { faults: 130, decay: 0.03 }, elapsed: 140 },
  Payments: { family: 'weibull', parameters: { faults: 160, scale: 80, shape: 1.7 }, elapsed: 140 },
};

/** In hours. */
const GATEWAY: Growth = { family: 'exponential', parameters: { faults: 100, decay: 0.0009 }, elapsed: 2400 };

writeFileSync(new URL('bugs.csv', FOLDER), trackerExport());
writeFileSync(new URL('gateway-log.csv', FOLDER), failureLog());

/** With Jira's columns and spelling of dates, and the newest bug first. */
function trackerExport(): string {
  const rows = Object.entries(TRACKED)
    .flatMap(([component, growth], seed) =>
      simulateHistory(growth, seed).times.map((day) => ({ component, day })),
    )
    .sort((a, b) => a.day - b.day)
    .map(({ component, day }, i) => `Simulated bug,SHOP-${i + 1},Bug,${jiraDate(day)},${component}`);
  return ['Summary,Issue key,Issue Type,Created,Component/s', ...rows.reverse(), ''].join('\n');
}

function jiraDate(day: number): string {
  const date = new Date(TESTING_BEGAN + day * DAY);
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
