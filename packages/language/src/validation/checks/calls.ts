import { FAMILIES, FAMILY_NAMES, isFamilyName, listed, type FamilyName } from '@rat/core';
import type { Argument, FamilyCall, FitOption } from '../../generated/ast.js';
import type { Evaluator } from '../../model/evaluator.js';
import { endsOf, originOf } from '../../model/expressions.js';
import { writtenDimension } from '../../model/literals.js';
import { argumentsOf } from '../../model/roles.js';
import { ofType, tokenOf } from '../../syntax/parts.js';
import type { SyntaxProblem } from '../../syntax/problem.js';
import { spanOf, type Span } from '../../syntax/span.js';
import { changeTo, didYouMean, folded, nearest, quoted } from '../../syntax/wording.js';
import type { Problem } from '../problem.js';

/** What the literature calls the families. */
const OTHER_NAMES = new Map<string, FamilyName>([
  ['exp', 'exponential'],
  ['go', 'exponential'],
  ['goelokumoto', 'exponential'],
  ['musa', 'exponential'],
  ['musabasic', 'exponential'],
  ['littlewood', 'pareto'],
  ['log', 'logarithmic'],
  ['musaokumoto', 'logarithmic'],
  ['duane', 'power'],
  ['crow', 'power'],
  ['crowamsaa', 'power'],
  ['powerlaw', 'power'],
  ['yamada', 'delayedS'],
  ['ohba', 'inflectionS'],
]);

export function* checkFamilyCalls({ outline }: Evaluator): Iterable<Problem> {
  for (const call of ofType(outline.calls, 'FamilyCall')) {
    if (!isFamilyName(call.family)) yield unknownFamily(call.family, tokenOf(call, 0), ['fit']);
    else if (!isWellCalled(call, call.family)) yield* argumentProblems(call, call.family);
  }
}

export function unknownFamily(name: string, span: Span, alsoAllowed: readonly string[] = []): SyntaxProblem {
  const suggestion = OTHER_NAMES.get(folded(name)) ?? nearest(name, [...FAMILY_NAMES, ...alsoAllowed]);
  const hint = didYouMean(suggestion) || ` The families are ${listed(FAMILY_NAMES)}.`;
  const message = `There is no growth family named ${quoted(name)}.${hint}`;
  return { code: 'unknown-family', message, span, fixes: changeTo(span, suggestion) };
}

/** Arguments that are unknown or given twice. `missing` is what an unknown one was probably meant to be. */
export function misnamedArguments(
  callee: string,
  given: readonly (Argument | FitOption)[],
  known: readonly string[],
  missing: readonly string[],
): Problem[] {
  const names = given.map(({ name }) => name);
  return given.slice(0, 2 * known.length).flatMap((argument, index): Problem[] => {
    const { name } = argument;
    if (known.includes(name) && names.indexOf(name) === index) return [];
    const span = tokenOf(argument, 0);
    const onlyGap = missing.length === 1 ? nameFor(missing[0], argument) : undefined;
    if (known.includes(name)) {
      const message = `${quoted(name)} is given twice.${didYouMean(onlyGap)}`;
      return [{ code: 'repeated-argument', message, span, fixes: changeTo(span, onlyGap) }];
    }
    const suggestion =
      nearest(
        name,
        known.filter((other) => !names.includes(other)),
      ) ?? onlyGap;
    const hint = didYouMean(suggestion) || ` It takes ${listed(known)}.`;
    const message = `${quoted(callee)} has no argument ${quoted(name)}.${hint}`;
    return [{ code: 'unknown-argument', message, span, fixes: changeTo(span, suggestion) }];
  });
}

/** What to call an argument that is to fill a gap. A time is never a `decay`, and a half-life is nothing else. */
function nameFor(gap: string, { name, value }: Argument | FitOption): string | undefined {
  if (gap !== 'decay') return folded(name) === 'halflife' ? undefined : gap;
  const origin = value && originOf(endsOf(value)[0]);
  return origin?.$type === 'Literal' && writtenDimension(origin) === 'time' ? 'halfLife' : gap;
}

/** The family's own name for an argument. */
function ownName({ name }: Argument): string {
  return name === 'halfLife' ? 'decay' : name;
}

function isWellCalled({ arguments: given }: FamilyCall, family: FamilyName): boolean {
  const has = (name: string): boolean => given.some((argument) => ownName(argument) === name);
  const count = given.length - Number(has('elapsed'));
  return FAMILIES[family].signatures.some(
    ({ arguments: names }) => names.length === count && names.every(has),
  );
}

function argumentProblems(call: FamilyCall, family: FamilyName): Problem[] {
  const { signatures } = FAMILIES[family];
  const names = call.arguments.map(ownName);
  const matches = signatures.map(
    (signature) => signature.arguments.filter((name) => names.includes(name)).length,
  );
  const closest = signatures[matches.indexOf(Math.max(...matches))].arguments;
  const missing = closest.filter((name) => !names.includes(name));

  const misnamed = misnamedArguments(family, call.arguments, Object.keys(argumentsOf(family)), missing);
  if (misnamed.length > 0) return misnamed;

  const decays = call.arguments.filter((argument) => ownName(argument) === 'decay');
  if (decays.length > 1) {
    const message = "'halfLife' and 'decay' say the same thing in two ways, so give only one of them.";
    return [{ code: 'mixed-arguments', message, span: spanOf(decays[1]) }];
  }
  const stranger = call.arguments.find(
    (given) => given.name !== 'elapsed' && !closest.includes(ownName(given)),
  );
  if (stranger) {
    const ways = listed(
      signatures.map((signature) => `(${signature.arguments.join(', ')})`),
      'or',
    );
    const message = `${quoted(family)} takes either ${ways}, not a mix of them.`;
    return [{ code: 'mixed-arguments', message, span: spanOf(stranger) }];
  }
  const message = `${quoted(family)} ${names.length > 0 ? 'also ' : ''}needs ${listed(missing.map(quoted))}.${missing.includes('decay') ? " A 'halfLife' will do in place of 'decay'." : ''}`;
  return [{ code: 'missing-argument', message, span: spanOf(call) }];
}
