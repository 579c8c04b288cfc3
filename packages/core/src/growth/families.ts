import { delayedS } from './families/delayed-s.js';
import { exponential } from './families/exponential.js';
import { gamma } from './families/gamma.js';
import { inflectionS } from './families/inflection-s.js';
import { logLogistic } from './families/log-logistic.js';
import { logNormal } from './families/log-normal.js';
import { logarithmic } from './families/logarithmic.js';
import { pareto } from './families/pareto.js';
import { power } from './families/power.js';
import { weibull } from './families/weibull.js';

export const FAMILIES = {
  exponential,
  pareto,
  logarithmic,
  power,
  weibull,
  gamma,
  delayedS,
  inflectionS,
  logLogistic,
  logNormal,
} as const;

export type FamilyName = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as readonly FamilyName[];

export function isFamilyName(name: string): name is FamilyName {
  return Object.hasOwn(FAMILIES, name);
}
