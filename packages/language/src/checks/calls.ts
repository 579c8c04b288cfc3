import { FAMILIES, FAMILY_NAMES, isFamilyName, listed, type FamilyName } from '@rat/core';
import type { Problem } from '../diagnostics/problem.js';
import { changeTo, didYouMean, folded, nearest } from '../diagnostics/suggestions.js';
import { quoted } from '../diagnostics/wording.js';
import type { Argument, FamilyCall, FitOption } from '../generated/ast.js';
import type { Outline } from '../model/outline.js';
import { ofType, tokenOf } from '../syntax/parts.js';
import { spanOf, type Span } from '../syntax/span.js';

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

export function* checkFamilyCalls({ calls }: Outline): Iterable<Problem> {
  for (const call of ofType(calls, 'FamilyCall')) {
    if (!isFamilyName(call.family)) yield unknownFamily(call.family, tokenOf(call, 0), ['fit']);
    else if (!isWellCalled(call, call.family)) yield* argumentProblems(call, call.family);
  }
}

export function unknownFamily(name: string, span: Span, alsoAllowed: readonly string[] = []): Problem {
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
    const onlyGap = missing.length === 1 ? missing[0] : undefined;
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

function isWellCalled({ arguments: given }: FamilyCall, family: FamilyName): boolean {
  const has = (name: string): boolean => given.some((argument) => argument.name === name);
  const count = given.length - Number(has('elapsed'));
  return FAMILIES[family].signatures.some(
    ({ arguments: names }) => names.length === count && names.every(has),
  );
}

function argumentProblems(call: FamilyCall, family: FamilyName): Problem[] {
  const { signatures, arguments: known } = FAMILIES[family];
  const names = call.arguments.map(({ name }) => name);
  const matches = signatures.map(
    (signature) => signature.arguments.filter((name) => names.includes(name)).length,
  );
  const closest = signatures[matches.indexOf(Math.max(...matches))].arguments;
  const missing = closest.filter((name) => !names.includes(name));

  const misnamed = misnamedArguments(family, call.arguments, [...Object.keys(known), 'elapsed'], missing);
  if (misnamed.length > 0) return misnamed;

  const stranger = call.arguments.find(({ name }) => name !== 'elapsed' && !closest.includes(name));
  if (stranger) {
    const ways = listed(
      signatures.map((signature) => `(${signature.arguments.join(', ')})`),
      'or',
    );
    const message = `${quoted(family)} takes either ${ways}, not a mix of them.`;
    return [{ code: 'mixed-arguments', message, span: spanOf(stranger) }];
  }
  const message = `${quoted(family)} ${names.length > 0 ? 'also ' : ''}needs ${listed(missing.map(quoted))}.`;
  return [{ code: 'missing-argument', message, span: spanOf(call) }];
}
