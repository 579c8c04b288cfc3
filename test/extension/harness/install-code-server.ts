import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const CODE_SERVER = '4.139.1';
/** code-server runs on one major version of Node only, so it brings its own. */
const NODE = '24.24.0';
const NODE_PACKAGE = `node-${process.platform}-${process.arch}`;

/** Installs code-server, which is VS Code served to a browser, into the user's cache. The first call takes 800 MB. */
export function installCodeServer() {
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'rat');
  const folder = join(cache, `code-server-${CODE_SERVER}`);
  if (!existsSync(folder)) {
    mkdirSync(cache, { recursive: true });
    const staging = mkdtempSync(`${folder}-`);
    try {
      installInto(staging);
      renameSync(staging, folder);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  return {
    node: join(folder, 'node_modules', NODE_PACKAGE, 'bin/node'),
    entry: join(folder, 'node_modules/code-server/out/node/entry.js'),
  };
}

function installInto(folder: string) {
  const nodeFolder = join(folder, 'node_modules', NODE_PACKAGE);
  const vscode = join(folder, 'node_modules/code-server/lib/vscode');
  const env = {
    ...process.env,
    PATH: join(nodeFolder, 'bin') + delimiter + process.env.PATH,
    npm_config_nodedir: nodeFolder,
  };
  const npm = (cwd: string, ...args: string[]) =>
    execFileSync('npm', [...args, '--loglevel=error'], { cwd, env, stdio: 'inherit' });

  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  npm(folder, 'install', '--ignore-scripts', `code-server@${CODE_SERVER}`, `${NODE_PACKAGE}@${NODE}`);
  npm(vscode, 'install', '--omit=dev', '--ignore-scripts');
  npm(join(vscode, 'extensions'), 'install', '--omit=dev', '--ignore-scripts');
  npm(vscode, 'rebuild', '@vscode/spdlog', '@vscode/native-watchdog');
}
