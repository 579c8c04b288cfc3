// Rebuilds the extension, with source maps, whenever its source or the grammar changes. F5 in VS Code starts it.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './lib/run.js';
import { setUp } from './lib/set-up.js';

await setUp();
const { watchExtension } = await import('./lib/build.js');
await watchExtension();
spawn(process.execPath, [join(ROOT, 'node_modules/langium-cli/bin/langium.js'), 'generate', '--watch'], {
  cwd: ROOT,
  stdio: 'inherit',
});
