import { isoDateOf, type Expression, type Model, type Param } from '@rat/core';
import { onOneLine } from './names.js';
import type { Program, Sum, Variable } from './program.js';

interface Preamble {
  readonly name: string;
  readonly params: readonly Param[];
  readonly warnings: readonly string[];
}

/** A model and the commands that solve it with MINOS: `ampl FILE` runs it. */
export function amplText(model: Model, program: Program, preamble: Preamble): string {
  const { variables, objective, constraints } = program;
  const paragraphs = [
    comments(model, preamble),
    ...variables.map(declarations),
    [`minimize ${objective.of}:`, `  ${sumText(objective, variables)};`],
    ...constraints.map(({ id, limit, ...sum }) => [
      `# line ${limit.line}${limit.file === undefined ? '' : ` of ${quoted(limit.file)}`}`,
      `subject to ${id}:`,
      `  ${sumText(sum, variables)} ${limit.relation} ${limit.bound};`,
    ]),
    ['option solver minos;', 'solve;', `display ${objective.of};`, 'display _varname, _var;'],
  ];
  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function comments({ title, unit }: Model, { name, params, warnings }: Preamble): string[] {
  return [
    `${quoted(title ?? name)}, exported by RAT.`,
    ...(unit === null ? [] : [`Times are in ${unit}s, and rates per ${unit}.`]),
    ...params.map((param) => `With ${quoted(param.name)} = ${valueText(param)}.`),
    ...warnings,
  ].map((line) => `# ${line}`);
}

function valueText({ value, unit }: Param): string {
  return unit === 'date' ? isoDateOf(value) : `${value}${unit ? ` (${unit})` : ''}`;
}

function quoted(name: string): string {
  return `"${onOneLine(name)}"`;
}

function declarations({ id, name, curve, elapsed, peak, start }: Variable): string[] {
  const total = elapsed === 0 ? `time_${id}` : `(${elapsed} + time_${id})`;
  const time = peak === undefined ? total : `max(${total}, ${peak})`;
  return [
    `# ${quoted(name)}`,
    `var time_${id} >= 0, := ${start};`,
    `var rate_${id} = ${formula(curve, time)};`,
  ];
}

function formula(expression: Expression, time: string): string {
  if (expression === 't') return time;
  if (typeof expression === 'number') return String(expression);
  if ('operand' in expression) return `${expression.operator}(${formula(expression.operand, time)})`;
  return `${operand(expression.left, time)} ${expression.operator} ${operand(expression.right, time)}`;
}

function operand(expression: Expression, time: string): string {
  const text = formula(expression, time);
  const isCompound = typeof expression === 'object' && 'left' in expression;
  return isCompound || text.startsWith('-') ? `(${text})` : text;
}

function sumText({ of, terms, constant }: Sum, variables: readonly Variable[]): string {
  const parts = terms.map(({ variable, coefficient }) => {
    const name = `${of === 'testTime' ? 'time' : 'rate'}_${variables[variable].id}`;
    return coefficient === 1 ? name : `${coefficient} * ${name}`;
  });
  if (constant !== 0 || parts.length === 0) parts.push(String(constant));
  return parts.join(parts.length > 4 ? '\n  + ' : ' + ');
}
