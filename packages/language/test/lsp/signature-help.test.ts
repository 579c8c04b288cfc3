import { expect, test } from 'vitest';
import { signatureHelp } from '../../src/editor/signature-help.js';
import { fixture } from './fixture.js';

/** The active signature, with its active parameter in brackets. */
function help(marked) {
  const { snapshot, cursor } = fixture(`component a { growth ${marked}`);
  const found = signatureHelp(snapshot, cursor);
  if (!found) return null;
  const { label, parameters } = found.signatures[found.activeSignature];
  const active = parameters[found.activeParameter]?.label;
  return active ? label.replace(active, `[${active}]`) : label;
}

test.each([
  ['exponential(¦', 'exponential([rate: rate], decay: rate, elapsed?: time)'],
  ['exponential(decay: 1, ¦) }', 'exponential([rate: rate], decay: rate, elapsed?: time)'],
  ['exponential(faults: 1, ¦', 'exponential(faults: number, [decay: rate], elapsed?: time)'],
  ['exponential(el¦', 'exponential(rate: rate, decay: rate, [elapsed?: time])'],
  ['pareto(e2: 1¦2, e0: 1)', 'pareto(e0: number, e1: time, [e2: number], elapsed?: time)'],
  ['power(wrong: ¦', 'power(scale: time, shape: number, elapsed?: time)'],
  ['exponential(rate: 1) ¦', null],
  ['exponential(rate: 1 }\ncomponent b { ¦', null],
  ['nonsense(¦', null],
])('%j', (marked, expected) => expect(help(marked)).toBe(expected));

test("fit's arguments", () =>
  expect(help('fit(data: "a, b", ¦')).toContain('fit(data: text, [family?: text]'));
