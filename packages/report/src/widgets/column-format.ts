import { formatNumber } from '@rat/core';
import { maximum } from '@rat/presenter';

type Format = (value: number) => string;

/** Formats the numbers of one column in one notation and to the same decimal places, so that they line up. */
export function columnFormat(values: readonly number[]): Format {
  const sizes = values.map(Math.abs).filter((size) => size > 0 && Number.isFinite(size));
  const [least, most] = [sizes.reduce((a, b) => Math.min(a, b), Infinity), maximum(sizes)];
  if (most === 0 || most >= 1e9) return (value) => formatNumber(value);
  return most < 0.01 && least < 1e-3 ? exponentFormat(sizes) : decimalFormat(sizes, least, most);
}

/** Up to four digits, and none that would be zero in every row. */
function exponentFormat(sizes: readonly number[]): Format {
  let places = 3;
  while (places > 0 && sizes.every((size) => size.toExponential(places).includes('0e'))) places--;
  return (value) => (value === 0 ? '0' : value.toExponential(places));
}

/** Four digits for the largest, more if that leaves the smallest with fewer than two, and none that is always zero. */
function decimalFormat(sizes: readonly number[], least: number, most: number): Format {
  let places = Math.max(placesFor(most, 4), Math.min(placesFor(least, 2), placesFor(most, 6)));
  while (places > 0 && sizes.every((size) => size.toFixed(places).endsWith('0') && size >= 10 ** -places))
    places--;
  return (value) => {
    const [fixed, short] = [value.toFixed(places), formatNumber(value, 2)];
    const isTooSmall = placesFor(Math.abs(value), 2) > places && Number(fixed) !== Number(short);
    return isTooSmall ? short : fixed;
  };
}

function placesFor(size: number, digits: number): number {
  return Math.max(0, digits - 1 - Math.floor(Math.log10(size)));
}
