import { TextDocument } from 'vscode-languageserver-textdocument';
import { Snapshot } from '../../src/editor/snapshot.js';
import { loadModel } from '../../src/index.js';

/** Takes a text in which `¦` marks the cursor and `«…»` each range that a test expects. */
export function fixture(marked, host = undefined) {
  const text = marked.replace(/[¦«»]/g, '');
  const document = TextDocument.create('test.rat', 'rat', 1, text);
  const positionOf = (index) => document.positionAt(marked.slice(0, index).replace(/[¦«»]/g, '').length);
  return {
    text,
    snapshot: new Snapshot(text),
    cursor: positionOf(marked.indexOf('¦')),
    ranges: [...marked.matchAll(/«[^»]*»/g)].map(({ 0: match, index }) => ({
      start: positionOf(index),
      end: positionOf(index + match.length),
    })),
    whole: { start: document.positionAt(0), end: document.positionAt(text.length) },
    analysis: async () => (await loadModel(text, { host })).analyze(),
    textIn: (range) => document.getText(range),
    edited: (edits) => TextDocument.applyEdits(document, edits),
  };
}
