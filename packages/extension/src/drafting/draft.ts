import { formatNumber, formatRate, shippedRate, type TimeUnit } from '@rat/core';
import { fitData, type History, type ReadOptions } from '@rat/fitting';
import { quote, writeName } from '@rat/language/names';
import { posix } from 'node:path';

/** A data file, and how to read it. `path` starts in the model's folder. */
export interface DataFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

export interface DraftComponent {
  readonly name: string;
  readonly options: ReadOptions;
  readonly unit: TimeUnit | null;
  /** Its failure rate today. */
  readonly rate: number;
  /** Why no curve fits; absent where one does. */
  readonly problem?: string;
}

const RECENT_SHARE = 1 / 4;
const HOW_BUGS_COUNT =
  '// A bug that names no component is left out,\n// and one that names several counts in each.';

/** Fits one of a tracker's components, or with none named, the whole file. */
export function draftComponent(
  { path, bytes, options: common }: DataFile,
  component?: string,
): DraftComponent {
  const options = { ...common, component };
  const { data } = fitData(path, bytes, { ...options, resultUnit: 'week' });
  const name = component ?? posix.parse(path).name;
  const { unit } = data.history;
  const rate = data.chosen ? shippedRate(data.chosen.growth)(0) : cautiousRate(data.history);
  return { name, options, unit, rate, problem: data.problem };
}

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

/** The average rate, or the recent one where that is higher, as it is where failures are still speeding up. */
function cautiousRate(history: History): number {
  if (history.end === 0) return 0;
  const rateSince = (start: number): number => {
    if (history.kind === 'times')
      return history.times.filter((time) => time >= start).length / (history.end - start);
    const first = history.ends.findIndex((end) => end > start);
    const failures = history.counts.slice(first).reduce((a, b) => a + b, 0);
    return failures / (history.end - (history.ends[first - 1] ?? 0));
  };
  return Number(formatNumber(Math.max(rateSince(0), rateSince((1 - RECENT_SHARE) * history.end)), 3));
}

/** The next number of three digits: a target exactly on the constant rates could never be reached. */
function justAbove(value: number): number {
  if (value === 0) return 1;
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return (Math.floor(value / step + 1e-6) + 1) * step;
}
