import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, loadModel } from '@rat/language';
import { expect, test } from 'vitest';

// A fence says what its snippet is. `rat`: a whole model with no errors. `rat fragment`: statements, or the lines
// of a body, with no syntax errors. `rat` and a diagnostic's code: a model that yields that diagnostic.

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const entriesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));

const DATA_FOLDERS = ['examples', ...entriesIn('examples'), 'packages/language/test/data'];

const EXTENSION_PAGES = ['packages/extension/README.md', ...entriesIn('packages/extension/media')];

const snippets = ['README.md', ...entriesIn('docs'), ...EXTENSION_PAGES]
  .filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)))
  .flatMap((page) => {
    const markdown = readFileSync(join(ROOT, page), 'utf8');
    return [...markdown.matchAll(/^ *```rat\b(.*)\n([^]*?)^ *```/gm)].map((match) => ({
      page,
      line: markdown.slice(0, match.index).split('\n').length,
      kind: match[1].trim(),
      text: match[2],
    }));
  });

async function diagnosticsOf({ page, text }) {
  const read = (path) => {
    const files = [dirname(page), ...DATA_FOLDERS].map((folder) => join(ROOT, folder, path));
    return readFile(files.find(existsSync) ?? files[0]);
  };
  return (await loadModel(text, { host: { read } })).analyze().diagnostics;
}

test.each(snippets.filter(({ kind }) => kind === ''))(
  '$page:$line is a model with no errors',
  async (snippet) => {
    expect((await diagnosticsOf(snippet)).filter(({ severity }) => severity === 'error')).toEqual([]);
  },
);

test.each(snippets.filter(({ kind }) => kind === 'fragment'))('$page:$line is well formed', ({ text }) => {
  const readings = [text, `component a {\n${text}}`, `application a {\n${text}}`].map(format);
  expect(readings.find((reading) => 'text' in reading) ?? readings[0]).not.toHaveProperty('diagnostics');
});

test.each(snippets.filter(({ kind }) => kind !== '' && kind !== 'fragment'))(
  '$page:$line yields $kind',
  async (snippet) => {
    expect((await diagnosticsOf(snippet)).map(({ code }) => code)).toContain(snippet.kind);
  },
);
