import { readFile } from 'node:fs/promises';
import { loadModel } from '../src/index.js';

export const API = 'component api { growth exponential(rate: 10, decay: 1) }';
export const DB = 'component db { growth exponential(rate: 4, decay: 2) }';

/** The simulated histories in ./data. */
export const host = { read: (path) => readFile(new URL(`data/${path}`, import.meta.url)) };

export async function analyze(text, options?) {
  return (await loadModel(text, { host })).analyze(options);
}

export async function errorsOf(text) {
  return (await loadModel(text, { host })).diagnostics.filter(({ severity }) => severity === 'error');
}

export function offsetOf(text, { line, character }) {
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length)];
  return starts[line] + character;
}

export function textAt(text, { start, end }) {
  return text.slice(offsetOf(text, start), offsetOf(text, end));
}

export function applied(text, { edits }) {
  return edits
    .map(({ range, newText }) => ({
      from: offsetOf(text, range.start),
      to: offsetOf(text, range.end),
      newText,
    }))
    .sort((a, b) => b.from - a.from)
    .reduce((result, { from, to, newText }) => result.slice(0, from) + newText + result.slice(to), text);
}

/** A fixture marks with ⟦ and ⟧ where it expects a diagnostic. */
export function unmarked(fixture) {
  return fixture.replace(/[⟦⟧]/g, '');
}

export function marked(text, { start, end }) {
  const [from, to] = [offsetOf(text, start), offsetOf(text, end)];
  return `${text.slice(0, from)}⟦${text.slice(from, to)}⟧${text.slice(to)}`;
}
