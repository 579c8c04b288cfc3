import { FAMILY_NAMES } from '@rat/core';
import { EXAMPLE_6, HOSTILE } from '../../packages/report/test/models.js';

const ARGUMENTS = {
  exponential: 'rate: 9, decay: 0.5',
  pareto: 'rate: 9, scale: 2, shape: 1.5',
  logarithmic: 'rate: 9, theta: 0.2',
  power: 'scale: 0.01, shape: 0.5',
  weibull: 'faults: 40, scale: 4, shape: 2.5',
  gamma: 'faults: 40, decay: 0.8, shape: 3',
  delayedS: 'faults: 40, decay: 0.5',
  inflectionS: 'faults: 40, decay: 0.9, inflection: 20',
  logLogistic: 'faults: 40, scale: 4, shape: 3',
  logNormal: 'faults: 40, scale: 4, sigma: 0.6',
};

/** One component is tested. The other is left alone, before the peak where its curve has one. */
function familyProblem(family) {
  return `
    component tested { growth ${family}(${ARGUMENTS[family]}, elapsed: 0.5) }
    component untested { growth ${family}(${ARGUMENTS[family]}, elapsed: 0.25) coverage 99.9% }
    application all { uses tested, untested failureRate <= 1 }`;
}

const EVERY_FEATURE = `
  unit week
  component basic { growth exponential(rate: 10, decay: 1) cost 3 weight 2 testTime >= 2 days }
  component calls { growth pareto(e0: 200, e1: 2, e2: 3) coverage 90% failureRate <= 8 }
  component fixed { growth gamma(faults: 9, decay: 1, shape: 2) testTime = 0.5 }
  component os { failureRate = 0.2 coverage 50% weight 3 }
  interaction basic, calls { growth exponential(rate: 1, decay: 2) testTime <= 1 }
  interaction basic, os { failureRate = 0.01 }
  application voice { uses os, calls, basic frequency 3 testTime <= 5 reliability >= 99% over 1 h }
  application data { uses basic, fixed frequency 1 mtbf >= 1 day }
  application boot { uses os frequency 1 failureRate <= 1 }
  testTime <= 6
  failureRate <= 9`;

/** Models that between them use all that an export must express. */
export const PROBLEMS = Object.entries({
  ...Object.fromEntries(FAMILY_NAMES.map((family) => [family, familyProblem(family)])),
  'Example 6': EXAMPLE_6,
  'hostile names': HOSTILE,
  'every feature, for the least time': `${EVERY_FEATURE} minimize testTime`,
  'every feature, for the lowest rate': `${EVERY_FEATURE} minimize failureRate`,
  'half-lives and ranges': `unit week
    component cart { growth exponential(rate: 4 to 9, halfLife: 1 week to 3 weeks) }
    failureRate <= 1`,
  'a budget alone': 'component only { growth exponential(rate: 1e-9, decay: 2) } testTime <= 1',
  'no limit at all': 'component only { growth exponential(rate: 1, decay: 2) } minimize testTime',
});
