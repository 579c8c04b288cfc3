import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestStop, sliderStops } from '../src/webview/slider-stops.js';

const ends = (stops) => [stops[0], stops.at(-1)];

test.each([
  ['a quarter to four times the value', { written: 64, min: 0 }, undefined, [16, 256]],
  ["the sweep's range", { written: 64, min: 0 }, { from: 256, to: 2, log: true }, [2, 256]],
  ['the whole of a bounded range', { written: 90, min: 0, max: 100 }, undefined, [0, 100]],
  ['one nine fewer to one nine more', { written: 99.9, min: 0, max: 100 }, undefined, [99, 99.99]],
  ['0 to 1 from zero', { written: 0, min: 0 }, undefined, [0, 1]],
])('a slider spans %s', (_, param, sweep, expected) => {
  expect(ends(sliderStops(param, sweep))).toEqual(expected);
});

test('stops ascend, are short to write, and hold the written value', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-12, max: 1e12, noNaN: true }), (written) => {
      const stops = sliderStops({ written, min: 0 }, undefined);
      expect(stops[nearestStop(stops, written)]).toBe(written);
      expect(stops.length).toBeGreaterThan(70);
      expect(stops.every((stop, index) => index === 0 || stop > stops[index - 1])).toBe(true);
      expect(
        stops.slice(1, -1).filter((stop) => stop !== written && stop !== Number(stop.toPrecision(3))),
      ).toEqual([]);
    }),
    { seed: 1 },
  );
});

test('a value off the track puts the thumb at its end', () => {
  expect([0, 1e300].map((value) => nearestStop([1, 2, 3], value))).toEqual([0, 2]);
});

test('a whole number stops at whole numbers', () => {
  expect(sliderStops({ written: 3, min: 1, whole: true }, undefined)).toEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
  ]);
});

test('a date stops at days, four weeks either way, and none before its least', () => {
  const stops = sliderStops({ written: 20_850, min: 20_830, whole: true, unit: 'date' }, undefined, 20_822);
  expect(stops).toEqual(Array.from({ length: 49 }, (_, index) => 20_830 + index));
});
