import { join } from 'node:path';
import { ROOT, run } from './lib/run.js';
import { setUp } from './lib/set-up.js';

await setUp();

const args = process.argv.slice(2);
const namesNoFile = args.every((arg) => arg.startsWith('--') && arg !== '--help');
if (namesNoFile) {
  console.error('Solving examples/example-6.rat. For a model of your own: npm start -- my.rat\n');
  args.unshift(join(ROOT, 'examples/example-6.rat'));
}
// npm moves to the top of the checkout, but the user's path starts where they typed it.
run(process.execPath, [join(ROOT, 'packages/cli/bin/rat.js'), 'solve', ...args], {
  cwd: process.env.INIT_CWD,
});
