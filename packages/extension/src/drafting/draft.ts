import { formatRate } from '@rat/core';
import { quote, writeName } from '@rat/language/names';
import { posix } from 'node:path';
import type { DraftComponent } from './components.js';

const HOW_BUGS_COUNT =
  '// A bug that names no component is left out,\n// and one that names several counts in each.';

/** A model that solves as it stands: one application over all the components, with a target that can be met. */
export function draftModel(path: string, components: readonly DraftComponent[]): string {
  const [{ unit }] = components;
  const names = components.map(({ name }) => writeName(name));
  const target = justAbove(
    components.reduce((sum, { rate, problem }) => sum + (problem ? rate : rate / 2), 0),
  );
  const application = names.includes('Product') ? '"Whole product"' : 'Product';

  const paragraphs = [
    `model ${quote(posix.parse(path).name)}${unit ? `\nunit ${unit}` : ''}`,
    `/** A first guess: it halves what testing can lower. */\nparam target = ${formatRate(target, unit)}`,
    ...(components.some(({ options }) => options.component !== undefined) ? [HOW_BUGS_COUNT] : []),
    ...components.map((component) => declaration(path, component)),
    `// Split this into the applications that you ship,\n// each with its own components and target.\napplication ${application} {\n  uses ${names.join(', ')}\n  failureRate <= target\n}`,
    'minimize testTime',
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

function declaration(path: string, component: DraftComponent): string {
  const name = writeName(component.name);
  if (component.problem) {
    const comment = `${component.problem} It is held at the rate seen so far, and gets no testing time.`;
    return `${lineComment(comment)}\ncomponent ${name} { failureRate = ${formatRate(component.rate, component.unit)} }`;
  }
  const args = Object.entries({ data: path, ...component.options }).flatMap(([option, value]) =>
    typeof value === 'string' ? [`${option}: ${quote(value)}`] : [],
  );
  return `component ${name} {\n  growth fit(${args.join(', ')})\n}`;
}

function lineComment(text: string): string {
  const lines = text.replace(/\s+/g, ' ').match(/\S.{0,56}(?= |$)|\S+/g) ?? [];
  return lines.map((line) => `// ${line}`).join('\n');
}

/** The next number of three digits: a target exactly on the constant rates could never be reached. */
function justAbove(value: number): number {
  if (value === 0) return 1;
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return (Math.floor(value / step + 1e-6) + 1) * step;
}
