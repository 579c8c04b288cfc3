import { example } from './folders.js';

/** Example 3 with its least time, 1.49 years, cut to 1: the best that a year buys is Example 4's 7.84. */
export const OVER_BUDGET = `${example('example-3.rat')}testTime <= 1 year\n`;

export const UNBOUNDED = `component A { growth exponential(rate: 5, decay: 1) }
component B { growth exponential(rate: 5, decay: 1) }
application P { uses A testTime <= 1 }
application Q { uses B }
minimize failureRate
`;

export const MISSPELT =
  'component A { growth exponential(rate: 5, decay: 1) }\napplication P { uses B failureRate <= 1 }\n';

/** One component tested from `rate` down to `target`, which takes ln(rate / target). */
export const SINGLE = `param rate = 8
param target = 2
component A { growth exponential(rate: rate, decay: 1) }
failureRate <= target
`;

/** Components C1 to Cn, the later ones worse, under one target. */
export function manyComponents(count: number) {
  const names = Array.from({ length: count }, (_, index) => `C${index + 1}`);
  const lines = names.map(
    (name, index) => `component ${name} { growth exponential(rate: ${index + 2}, decay: 1) }`,
  );
  return `param target = ${count}\n${lines.join('\n')}\nfailureRate <= target\n`;
}

/** The expected failure times of a component with these faults, each found at the rate `decay`, up to 95% of them. */
export function exponentialTimes(faults: number, decay: number) {
  return Array.from(
    { length: Math.floor(0.95 * faults) },
    (_, found) => -Math.log(1 - (found + 1) / faults) / decay,
  );
}

export const FAILURE_LOG = `FT\n${exponentialTimes(100, 0.1).join('\n')}\n`;

/** A made-up tracker export: two components that settle down, and one with too few bugs to fit. */
export function trackerExport() {
  const days = {
    Payments: exponentialTimes(120, 0.015),
    'Search "beta"': exponentialTimes(80, 0.014),
    Docs: [150],
  };
  const rows = Object.entries(days).flatMap(([component, times]) =>
    times.map((day) => {
      const created = new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
      return `A bug,${created},"${component.replaceAll('"', '""')}"`;
    }),
  );
  return `Summary,Created,Component/s\n${rows.join('\n')}\n`;
}
