import { spawnSync } from 'node:child_process';
import { relative } from 'node:path';
import { invocationOf, ROOT } from './lib/run.js';
import { setUp } from './lib/set-up.js';

const EDITORS = [
  'code',
  'code-insiders',
  'codium',
  // A Mac has no `code` on PATH until its user asks for one.
  ...(process.platform === 'darwin'
    ? ['/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code']
    : []),
];

await setUp();
const { writeVsix } = await import('./lib/vsix.js');
const vsix = await writeVsix();

const install = ['--install-extension', relative(ROOT, vsix), '--force'];
const editor = EDITORS.find((command) => succeeds(command, ['--version'], 'ignore'));
if (editor && succeeds(editor, install, 'inherit')) {
  console.log('RAT is installed. In VS Code, run "RAT: New Model" from the command palette.');
} else {
  console.log(
    editor ? `"${editor}" could not install the extension.` : 'No "code" command was found on PATH.',
  );
  console.log(
    `In VS Code, run "Extensions: Install from VSIX..." from the command palette and choose\n  ${vsix}`,
  );
  if (editor) process.exitCode = 1;
}

/**
 * @param {string} program
 * @param {string[]} words
 * @param {'ignore' | 'inherit'} stdio
 */
function succeeds(program, words, stdio) {
  const { command, args, shell } = invocationOf(program, words);
  return spawnSync(command, args, { cwd: ROOT, stdio, shell }).status === 0;
}
