import { createHash, randomBytes } from 'node:crypto';
import type { ComponentChildren } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { STYLESHEET } from './styles/stylesheet.js';

/** The document that a webview loads. `scriptUri` is the bundle of `@rat/report/webview`. */
export function webviewHtml(scriptUri: string): string {
  const nonce = randomBytes(18).toString('base64');
  return htmlDocument('RAT results', <script nonce={nonce} src={scriptUri} />, [
    `script-src 'nonce-${nonce}'`,
  ]);
}

/** Its policy admits the one stylesheet and what `allowed` names: no network, no other style, no other script. */
export function htmlDocument(
  title: string,
  body: ComponentChildren,
  allowed: readonly string[] = [],
): string {
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `style-src 'sha256-${createHash('sha256').update(STYLESHEET).digest('base64')}'`,
    ...allowed,
  ];
  const html = renderToString(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={policy.join('; ')} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: STYLESHEET }} />
      </head>
      <body>{body}</body>
    </html>,
  );
  return `<!doctype html>\n${html}\n`;
}
