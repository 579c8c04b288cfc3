import { FAMILIES, type Argument, type Family } from '@rat/core';

const INTRODUCTION = `# Growth families

A family says how a failure rate λ(t) falls with testing time t. Some give m(t) instead, the failures expected by t; λ is its derivative. Arguments are named and go in any order.

Every family also takes \`elapsed\`, the testing already done (default 0), so further testing D leads to λ(elapsed + D). A curve that is infinite at 0 needs \`elapsed\` above 0.

An S-shaped curve rises before it falls. Stopping early does not make a component reliable, so the rate that it ships with is the highest that its curve still has ahead.

To have the family and its arguments estimated from a failure log, see [Failure data](failure-data.md).`;

export function familiesPage(): string[] {
  return [INTRODUCTION, ...Object.entries(FAMILIES).flatMap(([name, family]) => familyBlocks(name, family))];
}

function familyBlocks(name: string, { doc, signatures, arguments: known }: Family): string[] {
  const calls = signatures.map(
    ({ arguments: names, formula }) => `- \`${name}(${names.join(', ')})\`: ${formula}`,
  );
  const rows = Object.entries(known).map(
    ([argument, about]) => `| \`${argument}\` | ${about.dimension} | ${rangeOf(about)} | ${about.doc} |`,
  );
  return [
    `## ${name}`,
    doc,
    calls.join('\n'),
    ['| argument | is a | range | meaning |', '|---|---|---|---|', ...rows].join('\n'),
  ];
}

function rangeOf({ mayBeZero, below }: Argument): string {
  return (mayBeZero ? '0 or more' : 'above 0') + (below === undefined ? '' : `, below ${below}`);
}
