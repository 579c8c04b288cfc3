import { expect, test } from 'vitest';
import { fixture } from './fixture.js';

/** The active signature, with its active parameter in brackets. In LSP 3.17 that defaults to the first. */
async function help(marked) {
  const { ask } = fixture(`component a { growth ${marked}`);
  const found = await ask('SignatureHelp', 'provideSignatureHelp');
  if (!found) return null;
  const { label, parameters } = found.signatures[found.activeSignature];
  const active = (parameters[found.activeParameter] ?? parameters[0])?.label;
  return active ? label.replace(active, `[${active}]`) : label;
}

test.each([
  ['exponential(¦', 'exponential([rate: rate], halfLife: time, elapsed?: time)'],
  ['exponential(decay: 1, ¦) }', 'exponential([rate: rate], decay: rate, elapsed?: time)'],
  ['exponential(faults: 1, ¦', 'exponential(faults: number, [halfLife: time], elapsed?: time)'],
  ['exponential(el¦', 'exponential(rate: rate, halfLife: time, [elapsed?: time])'],
  ['pareto(e2: 1¦2, e0: 1)', 'pareto(e0: number, e1: time, [e2: number], elapsed?: time)'],
  ['power(wrong: ¦', 'power(scale: time, shape: number, elapsed?: time)'],
  ['exponential(rate: 1) ¦', null],
  ['exponential(rate: 1 }\ncomponent b { ¦', null],
  ['nonsense(¦', null],
])('%j', async (marked, expected) => expect(await help(marked)).toBe(expected));

test("fit's arguments", async () =>
  expect(await help('fit(data: "a, b", ¦')).toContain('fit(data: text, [component?: text]'));
