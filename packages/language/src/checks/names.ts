import { FAMILIES, isFamilyName } from '@rat/core';
import type { AstNode, Reference } from 'langium';
import type { Problem } from '../diagnostics/problem.js';
import { changeTo, didYouMean, nearest } from '../diagnostics/suggestions.js';
import { quoted } from '../diagnostics/wording.js';
import type { Param, Value } from '../generated/ast.js';
import { kindNamedBy } from '../services/linker.js';
import { symbolsOf, type Named, type Symbols } from '../services/symbols.js';
import { writeName } from '../syntax/names.js';
import type { Syntax } from '../syntax/parse.js';
import { nameSpanOf, ofType } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';

export const KINDS = {
  Component: 'component',
  Application: 'application',
  Param: 'param',
  GrowthModel: 'growth model',
} as const;

/** What else may stand where a name is unknown, by the node that holds it. */
const HINTS: Partial<Record<string, string>> = {
  ParamUse: ' A value is a number or the name of a param.',
  Sweep: " A sweep varies a param: declare one, as in 'param budget = 10', and use it in the model.",
  FitOption: ` 'until' takes a time, a param, or a date in quotes, such as "2024-06-30".`,
};

export function* checkDeclaredNames({ file, source }: Syntax): Iterable<Problem> {
  const symbols = symbolsOf(file);
  for (const node of file.statements) {
    if (!('name' in node)) continue;
    const first = symbols[node.$type].get(node.name) ?? node;
    if (node.name.trim() === '') {
      yield { code: 'empty-name', message: 'A name cannot be empty.', span: nameSpanOf(node) };
    } else if (first !== node) {
      yield {
        code: 'duplicate-name',
        message: `There is already ${aKind(node.$type)} named ${quoted(node.name)}, on line ${source.lineOf(spanOf(first))}.`,
        span: nameSpanOf(node),
        related: [{ message: 'First declared here.', span: nameSpanOf(first) }],
      };
    }
  }
}

export function* checkReferences({ file, references }: Syntax): Iterable<Problem> {
  const symbols = symbolsOf(file);
  for (const reference of references) {
    if (!reference.ref) yield unknownName(reference, reference.holder, symbols);
  }
}

/** A param may take its value from another, but the chain has to end in a number. */
export function* checkParamChains({ file }: Syntax): Iterable<Problem> {
  const reachedFrom = new Map<Param, Param>();
  for (const start of ofType(file.statements, 'Param')) {
    let param: Param | undefined = start;
    for (; param && !reachedFrom.has(param); param = paramNamedBy(param.value)) reachedFrom.set(param, start);
    if (!param || reachedFrom.get(param) !== start) continue;
    const message = `The param ${quoted(param.name)} takes its value from itself. Give it a number.`;
    yield { code: 'circular-param', message, span: spanOf(param.value) };
  }
}

function paramNamedBy(value: Value): Param | undefined {
  return value.$type === 'ParamUse' ? value.param.ref : undefined;
}

function unknownName(reference: Reference, holder: AstNode, symbols: Symbols): Problem {
  const [name, kind] = [reference.$refText, kindNamedBy(holder)];
  const problem = { code: 'unknown-name', span: spanOf(reference) } as const;
  const otherKind = (Object.keys(KINDS) as Named['$type'][]).find((other) => symbols[other].has(name));
  if (otherKind) {
    return {
      ...problem,
      message: `${quoted(name)} is ${aKind(otherKind)}, but ${aKind(kind)} belongs here.`,
    };
  }
  if (kind === 'GrowthModel' && (isFamilyName(name) || name === 'fit')) {
    const names = isFamilyName(name) ? FAMILIES[name].signatures[0].arguments : ['data'];
    return {
      ...problem,
      message: `${quoted(name)} needs its arguments: ${name}(${names.join(': …, ')}: …).`,
    };
  }
  if (holder.$type === 'ParamUse' && /^\.?\d/.test(name)) {
    return { ...problem, message: 'A value takes no quotes.', fixes: changeTo(problem.span, name) };
  }
  const suggestion = nearest(name, symbols[kind].keys());
  const hint = HINTS[holder.$type] ?? '';
  return {
    ...problem,
    message: `There is no ${KINDS[kind]} named ${quoted(name)}.${didYouMean(suggestion) || hint}`,
    fixes: changeTo(problem.span, suggestion && writeName(suggestion)),
  };
}

function aKind(kind: Named['$type']): string {
  return `${kind === 'Application' ? 'an' : 'a'} ${KINDS[kind]}`;
}
