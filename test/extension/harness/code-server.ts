import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { installCodeServer } from './install-code-server.js';

export interface ServerOptions {
  /** An empty folder for the server's home, settings and extensions. */
  home: string;
  vsix?: string;
  settings: Record<string, unknown>;
  /** With this, every folder starts out untrusted. */
  workspaceTrust?: boolean;
  /** Lets a suite in the extension host report its result. It also hides notifications. */
  runsSuite?: boolean;
}

/** Starts a code-server on a free port of the loopback interface. */
export async function startCodeServer({ home, vsix, settings, workspaceTrust, runsSuite }: ServerOptions) {
  const { node, entry } = installCodeServer();
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  const common = [entry, '--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(settings));
  if (vsix) await promisify(execFile)(node, [...common, '--install-extension', vsix], { env });

  const flags = [
    ...['--bind-addr', '127.0.0.1:0', '--auth', 'none'],
    ...(runsSuite ? ['--vscode-option', 'enable-smoke-test-driver'] : []),
    ...['--disable-telemetry', '--disable-update-check', '--disable-proxy'],
    ...(workspaceTrust ? [] : ['--disable-workspace-trust']),
  ];
  // A process group of its own, so that its extension hosts end with it.
  const server = spawn(node, [...common, ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'exit');
  const kill = () => server.pid && server.exitCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', kill);

  const address = await new Promise<string>((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer) => {
      log += chunk;
      const listening = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log);
      if (listening) resolve(listening[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`code-server ended before it listened:\n${log}`)), reject);
  });

  async function stop() {
    process.off('exit', kill);
    kill();
    await exited;
  }
  return { address, stop };
}
