/** What hover, completion and signature help know of the families and of `fit`. */
import { FAMILIES, isFamilyName, type Dimension } from '@rat/core';
import { FIT_OPTIONS, isFitOptionName } from '../model/data-exports.js';
import { argumentsOf } from '../model/roles.js';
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

const FIT_DIMENSIONS: Partial<Record<string, Dimension>> = {
  since: 'time',
  until: 'time',
  testers: 'number',
};

/** Empty for a name that is no family. */
export function formsOf(callee: string): CallForm[] {
  if (callee === 'fit') {
    return [{ required: ['data'], optional: Object.keys(FIT_OPTIONS).filter((name) => name !== 'data') }];
  }
  if (!isFamilyName(callee)) return [];
  const forms = FAMILIES[callee].signatures.map(({ arguments: required, formula }) => ({
    required,
    optional: ['elapsed'],
    formula,
  }));
  const withHalfLife = forms
    .filter(({ required }) => required.includes('decay'))
    .map(({ required, optional, formula }) => ({
      required: required.map((name) => (name === 'decay' ? 'halfLife' : name)),
      optional,
      formula: `${formula}, where decay = ln 2 / halfLife`,
    }));
  return [...forms, ...withHalfLife];
}

/** The forms that take the most of the given arguments. Those with a half-life come first: nobody knows a decay. */
export function formsMatching(callee: string, given: readonly string[]): CallForm[] {
  const taken = ({ required }: CallForm, names = given): number =>
    required.filter((name) => names.includes(name)).length;
  const forms = formsOf(callee);
  const most = Math.max(...forms.map((form) => taken(form)));
  return forms
    .filter((form) => taken(form) === most)
    .sort((a, b) => taken(b, ['halfLife']) - taken(a, ['halfLife']));
}

export function argumentOf(callee: string, name: string): ArgumentInfo | undefined {
  if (callee === 'fit' && isFitOptionName(name))
    return { doc: { prose: FIT_OPTIONS[name] }, dimension: FIT_DIMENSIONS[name] };
  const argument =
    isFamilyName(callee) && Object.entries(argumentsOf(callee)).find(([key]) => key === name)?.[1];
  return argument ? { doc: { prose: argument.doc }, dimension: argument.dimension } : undefined;
}

/** What a family is for, and each way to call it with its formula. */
export function calleeDocs(callee: string): Block[] {
  const prose = keywordAt('file', callee)?.doc;
  const about = isFamilyName(callee) ? [{ text: FAMILIES[callee].doc }] : prose ? [{ prose }] : [];
  const forms = formsOf(callee).flatMap(({ required, optional, formula }) => [
    { code: `${callee}(${[...required, ...optional.map((name) => `${name}?`)].join(', ')})` },
    ...(formula ? [{ text: formula }] : []),
  ]);
  return [...about, ...forms];
}
