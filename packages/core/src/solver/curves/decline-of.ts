import { curveOf, type Growth } from '../../growth/growth.js';
import { NEGLIGIBLE_RATE } from '../tolerances.js';
import { ExponentialDecline, PowerDecline } from './closed-forms.js';
import type { Decline } from './decline.js';
import { GeneralDecline } from './general.js';

/** Equal growth models with no closed form share one decline, which is slow to make and marks them as twins. */
export function declinesOf(growths: readonly (Growth | number)[]): Decline[] {
  const known = new Map<string, Decline>();
  return growths.map((growth) => declineOf(growth, known));
}

export function declineOf(growth: Growth | number, known?: Map<string, Decline>): Decline {
  if (typeof growth === 'number') return new ExponentialDecline(growth, 0);
  const { elapsed } = growth;
  const curve = curveOf(growth);
  const initial = curve.rate(Math.max(elapsed, curve.peak));
  if (initial <= NEGLIGIBLE_RATE) return declineOf(0);

  switch (curve.law?.kind) {
    case 'exponential':
      return new ExponentialDecline(initial, curve.law.decay);
    case 'power':
      return new PowerDecline(initial, curve.law.offset + elapsed, curve.law.exponent);
    default: {
      const key = JSON.stringify(growth);
      const decline = known?.get(key) ?? new GeneralDecline(curve, elapsed);
      known?.set(key, decline);
      return decline;
    }
  }
}
