import {
  counted,
  formatChance,
  isUncertain,
  type Diagnostic,
  type Fix,
  type Sensitivity,
  type Study,
} from '@rat/core';
import { type Figures, type SourceFigures } from './figures.js';
import { limitInWords, limitsByChance } from './limits.js';
import { formatShare } from './quantities.js';
import { gravityOf, LOW_CHANCE, placeOf, warningsOf, type Place } from './warnings.js';

export type Tone = 'good' | 'caution' | 'bad';

/** From here up, a plan is called likely to hold, and no `confidence` is suggested. */
export const GOOD_CHANCE = 0.8;

/** A plan that sits on its one target holds about half the time. Below this it is clearly worse than a coin. */
const POOR_CHANCE = 0.4;

export function toneOfChance(chance: number): Tone {
  return chance >= GOOD_CHANCE ? 'good' : chance >= POOR_CHANCE ? 'caution' : 'bad';
}

/** What is most likely to make the plan fail, and what to do about it. */
export interface Risk {
  readonly text: string;
  /** Absent where there is no cause for alarm. */
  readonly tone?: Tone;
  readonly place?: Place;
  readonly fixes: readonly Fix[];
  /** Present where the risk is one of the warnings. */
  readonly warning?: Diagnostic;
}

/** A grave warning comes before low odds, because it says that the odds themselves may be wrong. */
export function largestRisk(study: Study, figures: Figures): Risk | undefined {
  const { chance = 1, reach } = figures.plan;
  const warning = warningsOf(study).at(0);
  const gravity = warning && gravityOf(warning);
  const oddsComeFirst = chance < GOOD_CHANCE && !reach?.beyond.length;
  if (warning && (gravity === 'grave' || (gravity === 'serious' && !oddsComeFirst))) {
    const { message, fixes = [] } = warning;
    return { text: message, tone: 'caution', place: placeOf(warning), fixes, warning };
  }
  return isUncertain(figures.model) ? weakestTarget(figures) : noMargin(figures);
}

function weakestTarget(figures: Figures): Risk | undefined {
  const limit = limitsByChance(figures).at(0);
  const doubt = mainDoubt(figures);
  // Under a confidence, every target is as likely as was asked.
  if (doubt && (!limit || figures.plan.confidence)) return { text: doubt, fixes: [] };
  if (!limit) return undefined;
  const whose = limit.scope.kind === 'system' ? 'The system’s target' : `The target of ${limit.name}`;
  const odds = `${whose}, ${limitInWords(figures.model, limit)}, is ${formatChance(limit.chance)} likely to hold.`;
  const tone = toneOfChance(figures.plan.chance ?? limit.chance);
  return {
    text: doubt ? `${odds} ${doubt}` : odds,
    tone: tone === 'good' ? undefined : tone,
    place: { file: limit.file, line: limit.line },
    fixes: [],
  };
}

function noMargin({ limits }: Figures): Risk | undefined {
  const tight = limits.filter(({ binding, quantity }) => binding && quantity === 'failureRate');
  if (tight.length === 0) return undefined;
  return {
    text: `The plan meets ${counted(tight.length, 'target')} with no margin, and takes every number as exact. To see the odds, write what you are unsure of as a range, such as “halfLife: 1 week to 3 weeks”.`,
    fixes: [],
  };
}

/** The edits that add a `confidence`, where the odds are low. */
export function confidenceFixes({ diagnostics }: Study): readonly Fix[] {
  return diagnostics.find(({ code }) => code === LOW_CHANCE)?.fixes ?? [];
}

/** An uncertain input, and its share of the doubt in the answer. */
export interface Doubt {
  readonly source: SourceFigures;
  /** "half-life", "failure data" */
  readonly input: string;
  readonly share: number;
}

/** A smaller share of the doubt is within the noise of the draws. */
const NOTABLE_SHARE = 0.01;

const INPUT_WORDS: Readonly<Record<string, string>> = {
  data: 'forecast',
  failureRate: 'failure rate',
  rate: 'failure rate',
  halfLife: 'half-life',
  faults: 'number of faults',
};

/** The largest first. */
export function doubtsOf({ plan, sources }: Figures): Doubt[] {
  return (plan.sensitivities ?? [])
    .filter(({ share }) => share >= NOTABLE_SHARE)
    .map(({ source, input, share }: Sensitivity) => ({
      source: sources[source],
      input: INPUT_WORDS[input] ?? input,
      share,
    }));
}

/** Which input the answer depends on most, and so what to measure first. */
export function mainDoubt(figures: Figures): string | undefined {
  const doubts = doubtsOf(figures);
  if (doubts.length === 0) return undefined;
  const [{ source, input, share }] = doubts;
  const part = doubts.length > 1 ? ` (${formatShare(share)} of the doubt)` : '';
  const advice = source.fit ? 'watch its new bugs first' : 'measure that first';
  return `The answer depends most on the ${input} ${source.fit ? 'for' : 'of'} ${source.name}${part}: ${advice}.`;
}

/** Why the odds of an uncertain plan are what they are. */
export function oddsInWords(figures: Figures): string {
  const { chance, confidence } = figures.plan;
  const targets = limitsByChance(figures).length;
  if (targets === 0 || chance === undefined)
    return 'The rates are estimates. The model sets no target on them.';
  const odds = `The chance that ${targets > 1 ? 'all targets hold at once' : 'the target holds'} is ${formatChance(chance)}.`;
  if (confidence) return `${odds} The plan keeps a margin for what is in doubt.`;
  return chance >= GOOD_CHANCE
    ? odds
    : `${odds} A plan that only just meets a target misses it about half the time. A “confidence” in the model buys better odds with more testing.`;
}
