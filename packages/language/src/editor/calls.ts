import { ELAPSED, FAMILIES, isFamilyName, type Dimension } from '@rat/core';
import { FIT_OPTIONS, isFitOptionName } from '../data/fit-options.js';
import { keywordAt } from './keywords.js';
import type { Block } from './markup.js';

/** One way to call a family, or `fit`. */
export interface CallForm {
  readonly required: readonly string[];
  readonly optional: readonly string[];
  readonly formula?: string;
}

interface ArgumentInfo {
  readonly doc: Block;
  /** Absent where the argument is text. */
  readonly dimension?: Dimension;
}

/** Empty for a name that is no family. */
export function formsOf(callee: string): CallForm[] {
  if (callee === 'fit') {
    return [{ required: ['data'], optional: Object.keys(FIT_OPTIONS).filter((name) => name !== 'data') }];
  }
  if (!isFamilyName(callee)) return [];
  return FAMILIES[callee].signatures.map(({ arguments: required, formula }) => ({
    required,
    optional: ['elapsed'],
    formula,
  }));
}

/** The forms that take the most of the given arguments. */
export function formsMatching(callee: string, given: readonly string[]): CallForm[] {
  const taken = ({ required }: CallForm): number => required.filter((name) => given.includes(name)).length;
  const forms = formsOf(callee);
  const most = Math.max(...forms.map(taken));
  return forms.filter((form) => taken(form) === most);
}

export function argumentOf(callee: string, name: string): ArgumentInfo | undefined {
  if (callee === 'fit' && isFitOptionName(name)) {
    return { doc: { prose: FIT_OPTIONS[name] }, dimension: name === 'until' ? 'time' : undefined };
  }
  if (!isFamilyName(callee)) return undefined;
  const known = Object.entries({ ...FAMILIES[callee].arguments, elapsed: ELAPSED });
  const argument = known.find(([key]) => key === name)?.[1];
  return argument && { doc: { text: argument.doc }, dimension: argument.dimension };
}

/** What a family is for, and each way to call it with its formula. */
export function calleeDocs(callee: string): Block[] {
  const prose = keywordAt('top', callee)?.doc;
  const about = isFamilyName(callee) ? [{ text: FAMILIES[callee].doc }] : prose ? [{ prose }] : [];
  const forms = formsOf(callee).flatMap(({ required, optional, formula }) => [
    { code: `${callee}(${[...required, ...optional.map((name) => `${name}?`)].join(', ')})` },
    ...(formula ? [{ text: formula }] : []),
  ]);
  return [...about, ...forms];
}
