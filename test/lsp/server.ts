import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { Client } from './client.js';

/** Halving the rate takes ln 2 = 0.693 weeks, which the budget allows. */
export const MODEL = `unit week
param target = 4
component a { growth exponential(rate: 8, decay: 1) }
application A {
  uses a
  failureRate <= target
}
testTime <= 1
minimize testTime
`;

/** Has faults.cjs loaded into the server's threads. */
export const WITH_FAULTS = { execArgv: ['--require', join(import.meta.dirname, 'faults.cjs')] };

export const WITH_FIXES = {
  capabilities: {
    textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
  },
};

/** A server that lasts as long as the running test, and has to end cleanly. */
export async function startServer(options = {}) {
  const client = new Client(options);
  onTestFinished(async () => expect(await client.stop()).toBe(0));
  await client.initialize();
  return client;
}

export const uriOf = (...path) => pathToFileURL(join(...path)).href;

export const errors = (diagnostics) =>
  diagnostics.filter(({ severity }) => severity === 1).map(({ message }) => message);

export const codes = (diagnostics) => diagnostics.map(({ code }) => code);

export const messagesOf = (client, method) =>
  client.received.filter((message) => message.method === method).map(({ params }) => params);
