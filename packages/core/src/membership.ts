import type { Model } from './model.js';

/** For each application, its sources: the components that it uses and the interactions between those. */
export function sourcesByApplication(model: Model): (readonly number[])[] {
  const interactionsOf = new Map<number, { interaction: number; partner: number }[]>();
  model.sources.forEach(({ between }, interaction) => {
    if (!between) return;
    const known = interactionsOf.get(between[0]) ?? [];
    known.push({ interaction, partner: between[1] });
    interactionsOf.set(between[0], known);
  });
  if (interactionsOf.size === 0) return model.applications.map(({ uses }) => uses);

  return model.applications.map(({ uses }) => {
    const used = new Set(uses);
    const contained = uses
      .flatMap((component) => interactionsOf.get(component) ?? [])
      .filter(({ partner }) => used.has(partner));
    return [...uses, ...contained.map(({ interaction }) => interaction)];
  });
}

/** What each source's rate counts for in the top-level rate: weight · usage · (1 − coverage). */
export function systemWeights(model: Model, members = sourcesByApplication(model)): Float64Array {
  const weights = new Float64Array(model.sources.length);
  if (model.applications.some(({ frequency }) => frequency !== undefined)) {
    const total = model.applications.reduce((sum, { frequency = 0 }) => sum + frequency, 0);
    model.applications.forEach(({ frequency }, application) => {
      if (frequency) for (const source of members[application]) weights[source] += frequency / total;
    });
  } else {
    weights.fill(1);
  }
  model.sources.forEach(({ weight, coverage }, source) => (weights[source] *= weight * (1 - coverage)));
  return weights;
}
