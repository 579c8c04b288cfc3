import { formatNumber } from '@rat/core';
import { maximum } from './lists.js';

/**
 * Formats the numbers of one column to the same decimal places, so that they line up: four digits for the largest,
 * more if that leaves the smallest with fewer than two, and none that would be zero in every row.
 */
export function columnFormat(values: readonly number[]): (value: number) => string {
  const sizes = values.map(Math.abs).filter((size) => size > 0 && Number.isFinite(size));
  const [least, most] = [sizes.reduce((a, b) => Math.min(a, b), Infinity), maximum(sizes)];
  if (most < 0.01 || most >= 1e9) return (value) => formatNumber(value);
  const placesFor = (size: number, digits: number): number =>
    Math.max(0, digits - 1 - Math.floor(Math.log10(size)));
  let places = Math.max(placesFor(most, 4), Math.min(placesFor(least, 2), placesFor(most, 6)));
  while (places > 0 && sizes.every((size) => size.toFixed(places).endsWith('0') && size >= 10 ** -places))
    places--;
  return (value) => {
    const isTooSmall =
      value !== 0 && placesFor(Math.abs(value), 2) > places && Number(value.toFixed(places)) !== value;
    return isTooSmall ? formatNumber(value, 2) : value.toFixed(places);
  };
}
