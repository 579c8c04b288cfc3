import { FAMILIES, FAMILY_NAMES, type Argument, type FamilyName } from '@rat/core';
import { argumentsOf } from '../../packages/language/src/model/roles.js';

const INTRODUCTION = `# Growth families

A family says how a failure rate λ(t) falls with testing time t. Some give m(t) instead, the failures expected by t; λ is its derivative. Arguments are named and go in any order. Each may be a [range](language.md#ranges), and a [\`halfLife\`](language.md#half-lives) can stand in place of a \`decay\`.

Every family also takes \`elapsed\`, the testing already done (default 0), so further testing D leads to λ(elapsed + D). A curve that is infinite at 0 needs \`elapsed\` above 0.

An S-shaped curve rises before it falls. Stopping early does not make a component reliable, so the rate that it ships with is the highest that its curve still has ahead.

To have the family and its arguments estimated from a failure log, see [Failure data](failure-data.md).`;

export function familiesPage(): string[] {
  return [INTRODUCTION, ...FAMILY_NAMES.flatMap(familyBlocks)];
}

function familyBlocks(name: FamilyName): string[] {
  const { doc, signatures } = FAMILIES[name];
  const known = Object.entries(argumentsOf(name)).filter(([argument]) => argument !== 'elapsed');
  const calls = signatures.map(
    ({ arguments: names, formula }) => `- \`${name}(${names.join(', ')})\`: ${formula}`,
  );
  const rows = known.map(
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
