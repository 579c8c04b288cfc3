import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './lib/run.js';
import { setUp } from './lib/set-up.js';

await setUp();
undoLinkToTemporaryClone();

/**
 * To install from git, npm runs itself in a temporary clone. Under --global, that inner run links the clone into
 * the global folder; the outer one then unpacks through the link and deletes the clone, leaving nothing installed.
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!prefix || !name || !basename(ROOT).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (existsSync(installed) && realpathSync(installed) === realpathSync(ROOT)) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
