import { FAMILIES, isFamilyName, listed } from '@rat/core';
import type { Param, ParamUse } from '../../generated/ast.js';
import type { Evaluator } from '../../model/evaluator.js';
import { isDate, outermost, paramsIn } from '../../model/expressions.js';
import { roleOf } from '../../model/roles.js';
import { symbolsOf, type Symbols } from '../../services/symbols.js';
import { writeName } from '../../syntax/names.js';
import { nameSpanOf, syntaxOf, type Named, type NameReference } from '../../syntax/parts.js';
import { spanOf } from '../../syntax/span.js';
import { changeTo, didYouMean, nearest, quoted } from '../../syntax/wording.js';
import type { Problem } from '../problem.js';
import { misreadName } from '../repairs/misreadings.js';

export const KINDS: Readonly<Record<Named['$type'], string>> = {
  Component: 'component',
  Application: 'application',
  Param: 'param',
  GrowthModel: 'growth model',
  Team: 'team',
  Data: 'data declaration',
};

export function* checkDeclaredNames({ outline }: Evaluator): Iterable<Problem> {
  const symbols = symbolsOf(outline.file);
  for (const node of outline.closure.statements) {
    if (!('name' in node)) continue;
    const first = symbols[node.$type].get(node.name) ?? node;
    if (node.name.trim() === '') {
      yield { code: 'empty-name', message: 'A name cannot be empty.', span: nameSpanOf(node) };
    } else if (first !== node) {
      yield {
        code: 'duplicate-name',
        message: `There is already ${aKind(node.$type)} named ${quoted(node.name)}, on ${outline.lineName(first, node)}.`,
        span: nameSpanOf(node),
        related: [{ message: 'First declared here.', span: nameSpanOf(first) }],
      };
    }
  }
}

export function* checkReferences({ outline }: Evaluator): Iterable<Problem> {
  for (const file of outline.closure.files) {
    let blamed = -1;
    for (const reference of syntaxOf(file).references) {
      const { ref, kind, holder } = reference;
      // What names no data is a path, and what names no param may be a date.
      if (ref || kind === 'Data' || (holder.$type === 'ParamUse' && isDate(holder as ParamUse))) continue;
      const problem = misreadName(reference) ?? unknownName(reference, symbolsOf(outline.file));
      // Both halves of a misread `web-api` give the same problem.
      if (problem.span.offset !== blamed) yield problem;
      blamed = problem.span.offset;
    }
  }
}

/** One message for each circle. The search keeps its own stack, as a chain may be longer than the call stack. */
export function* checkParamCircles({ outline }: Evaluator): Iterable<Problem> {
  const isOnPath = new Map<Param, boolean>();
  for (const start of outline.all('Param')) {
    const path: { param?: Param; waiting: Param[] }[] = [{ waiting: [start] }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const param = top.waiting.pop();
      if (!param) {
        if (top.param) isOnPath.set(top.param, false);
        path.pop();
      } else if (!isOnPath.has(param)) {
        isOnPath.set(param, true);
        path.push({ param, waiting: paramsIn(param.value) });
      } else if (isOnPath.get(param)) {
        const params = path.flatMap((step) => step.param ?? []);
        yield circle(params.slice(params.indexOf(param)));
        for (const member of params) isOnPath.set(member, false);
        break;
      }
    }
  }
}

function circle([first, ...others]: readonly Param[]): Problem {
  const names = others.map(({ name }) => quoted(name));
  const through = others.length > 0 ? `, through ${listed(names, 'and', 4)}` : '';
  const message = `The param ${quoted(first.name)} takes its value from itself${through}. Give it a number.`;
  return { code: 'circular-param', message, span: spanOf(first.value) };
}

function unknownName(reference: NameReference, symbols: Symbols): Problem {
  const { $refText: name, kind, holder } = reference;
  const problem = { code: 'unknown-name', span: spanOf(reference) } as const;
  const otherKind = (Object.keys(KINDS) as Named['$type'][]).find((other) => symbols[other].has(name));
  if (otherKind)
    return {
      ...problem,
      message: `${quoted(name)} is ${aKind(otherKind)}, but ${aKind(kind)} belongs here.`,
    };
  if (kind === 'GrowthModel' && (isFamilyName(name) || name === 'fit')) {
    const names = isFamilyName(name) ? FAMILIES[name].signatures[0].arguments : ['data'];
    return {
      ...problem,
      message: `${quoted(name)} needs its arguments: ${name}(${names.join(': …, ')}: …).`,
    };
  }
  if (holder.$type === 'ParamUse' && /^\.?\d/.test(name))
    return { ...problem, message: 'A value takes no quotes.', fixes: changeTo(problem.span, name) };
  const suggestion = nearest(name, symbols[kind].keys());
  return {
    ...problem,
    message: `There is no ${KINDS[kind]} named ${quoted(name)}.${didYouMean(suggestion) || whatElseFits(reference)}`,
    fixes: changeTo(problem.span, suggestion && writeName(suggestion)),
  };
}

function whatElseFits({ holder }: NameReference): string {
  if (holder.$type === 'Sweep')
    return " A sweep varies a param: declare one, as in 'param budget = 10', and use it in the model.";
  if (holder.$type !== 'ParamUse') return '';
  const role = roleOf(outermost(holder as ParamUse));
  if (role?.mayBeDate) return ' This takes a time, a param, or a date in quotes, such as "2024-06-30".';
  if (role?.dimension === 'date') return ' This takes a param, or a date in quotes, such as "2024-06-30".';
  return ' A value is a number or the name of a param.';
}

function aKind(kind: Named['$type']): string {
  return `${kind === 'Application' ? 'an' : 'a'} ${KINDS[kind]}`;
}
