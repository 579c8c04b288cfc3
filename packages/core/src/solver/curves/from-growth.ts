import { curveOf, type Growth } from '../../growth/growth.js';
import { NEGLIGIBLE_RATE } from '../tolerances.js';
import { ExponentialRateCurve, PowerRateCurve } from './closed-forms.js';
import type { RateCurve } from './rate-curve.js';
import { GeneralRateCurve } from './general.js';

/** Equal growth models with no closed form share one curve, which is slow to make and marks them as twins. */
export function rateCurvesOf(growths: readonly (Growth | number)[]): RateCurve[] {
  const known = new Map<string, RateCurve>();
  return growths.map((growth) => rateCurveOf(growth, known));
}

export function rateCurveOf(growth: Growth | number, known?: Map<string, RateCurve>): RateCurve {
  if (typeof growth === 'number') return new ExponentialRateCurve(growth, 0);
  const { elapsed } = growth;
  const curve = curveOf(growth);
  const initial = curve.rate(Math.max(elapsed, curve.peak));
  if (initial <= NEGLIGIBLE_RATE) return rateCurveOf(0);

  switch (curve.law?.kind) {
    case 'exponential':
      return new ExponentialRateCurve(initial, curve.law.decay);
    case 'power':
      return new PowerRateCurve(initial, curve.law.offset + elapsed, curve.law.exponent);
    default: {
      const key = JSON.stringify(growth);
      const rateCurve = known?.get(key) ?? new GeneralRateCurve(curve, elapsed);
      known?.set(key, rateCurve);
      return rateCurve;
    }
  }
}
