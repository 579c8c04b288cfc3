import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from '../support/folders.js';
import { rat } from '../support/rat.js';

// What commit 2c225bf offered, and its own answers. Never regenerate that folder: add one for a later format.
const RELEASED = join(ROOT, 'test/compatibility/2c225bf');
const read = (...path) => readFileSync(join(...path), 'utf8');
const answers = JSON.parse(read(RELEASED, 'answers.json'));
const names = JSON.parse(read(RELEASED, 'names.json'));

/** Its plan rested on curves that do not hold on real data. `family: best` keeps them. */
const CORRECTED = 'from-failure-data/release.rat';
const isCorrected = ({ args }) => args[1] === CORRECTED;

/** Wording may change, and fields and warnings may be added. */
const PROSE = ['message', 'description', 'summary', 'reason'];

function expectKept(now, then, path = 'json') {
  const key = path.split('.').at(-1);
  if (typeof then === 'number') {
    expect(Math.abs(now - then), path).toBeLessThanOrEqual(1e-6 * Math.abs(then) + 1e-12);
  } else if (typeof then === 'string' && PROSE.includes(key)) {
    expect(now, path).toBeTypeOf('string');
  } else if (key === 'fixes') {
    expect(now.length, path).toBeGreaterThan(0);
  } else if (Array.isArray(then)) {
    const isKnown = ({ code, severity }) => severity === 'error' || then.some((old) => old.code === code);
    const kept = key === 'diagnostics' || key === 'warnings' ? now.filter(isKnown) : now;
    expect(kept, path).toHaveLength(then.length);
    then.forEach((item, index) => expectKept(kept[index], item, `${path}.${index}`));
  } else if (then && typeof then === 'object') {
    for (const [field, value] of Object.entries(then)) expectKept(now?.[field], value, `${path}.${field}`);
  } else {
    expect(now, path).toBe(then);
  }
}

it.each(answers.filter((answer) => !isCorrected(answer)))('rat $args answers as it did', (answer) => {
  const { status, json } = rat([...answer.args, '--json'], { cwd: RELEASED });
  expect(status).toBe(answer.exitCode);
  expectKept(json, answer.json);
});

it('a model with fits and no family still has a plan, with every field', () => {
  const { status, json } = rat(['solve', CORRECTED, '--json'], { cwd: RELEASED });
  const then = answers.find(isCorrected).json;
  expect(status).toBe(0);
  expect(Object.keys(json)).toEqual(expect.arrayContaining(Object.keys(then)));
  expect(Object.keys(json.components[0].fit)).toEqual(
    expect.arrayContaining(Object.keys(then.components[0].fit)),
  );
});

it('family: best gives the plan that no family gave', () => {
  const input = read(RELEASED, CORRECTED).replace(/(fit\(.*)\)/g, '$1, family: best)');
  const { json } = rat(['solve', '-', '--json'], { cwd: join(RELEASED, 'from-failure-data'), input });
  expectKept(json, answers.find(isCorrected).json);
});

it.each(Object.entries(names.flags))('rat %s keeps its flags', (command, flags) => {
  expect(rat([command, '--help']).stdout.split(/[\s,]+/)).toEqual(expect.arrayContaining(flags));
});

it('keeps every diagnostic code', () => {
  const headings = read(ROOT, 'docs/diagnostics.md').match(/(?<=^### ).*/gm);
  expect(headings).toEqual(expect.arrayContaining(names.codes));
});

it("keeps the extension's commands and settings", () => {
  const { commands, configuration } = JSON.parse(read(ROOT, 'packages/extension/package.json')).contributes;
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(names.commands));
  expect(Object.keys(configuration.properties)).toEqual(expect.arrayContaining(names.settings));
});

it("a program written against the library's types still compiles", () => {
  const program = ts.createProgram([join(RELEASED, 'program.ts')], {
    strict: true,
    noImplicitReturns: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2020.d.ts'],
    types: [],
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});
