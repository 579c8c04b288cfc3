// The installed .vsix in a real VS Code: fitted models, and what workspace trust allows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example } from '../support/folders.js';
import { FAILURE_LOG, trackerExport } from '../support/models.js';
import { useVsCode } from './harness/use-vscode.js';

const AMBIGUOUS_DATES = `Date,Failures\n${[30, 21, 15, 9, 7, 4, 2].map((count, i) => `01/0${i + 1}/2024,${count}`).join('\n')}`;

const optimal = ({ webview }) => webview.locator('[data-testid=status][data-status=optimal]').waitFor();

describe('a trusted workspace', () => {
  const session = useVsCode({ files: { 'bugs.csv': trackerExport(), 'monthly.csv': AMBIGUOUS_DATES } });

  it("goes from a tracker's export to a plan", async () => {
    const { code } = session;
    await code.command('RAT: New Model from Failure Data');
    await code.pick('bugs.csv');
    await code.acceptPath('bugs.rat');
    await optimal(code);
    await expect.poll(() => code.webview.getByTestId('fit').count()).toBe(2);
    await code.webview.getByTestId('certainty').waitFor();
    const components = readFileSync(join(code.folder, 'bugs.rat'), 'utf8').match(/^component .*? \{/gm);
    expect(components).toEqual([
      'component Payments {',
      'component "Search \\"beta\\"" {',
      'component Docs {',
    ]);
  });

  it('asks what the file leaves open, and writes the answer into the model', async () => {
    const { code } = session;
    await code.command('RAT: New Model from Failure Data');
    await code.pick('monthly.csv');
    await code.pick('dayFirst');
    await code.acceptPath('monthly.rat');
    await optimal(code);
    expect(readFileSync(join(code.folder, 'monthly.rat'), 'utf8')).toContain(
      'fit(data: "monthly.csv", dates: "dayFirst")',
    );
  });
});

describe('an untrusted workspace', () => {
  const session = useVsCode({
    workspaceTrust: true,
    files: {
      'example-6.rat': example('example-6.rat'),
      'fitted.rat': 'component A { growth fit(data: "log.csv") }\nfailureRate <= 0.2\n',
      'log.csv': FAILURE_LOG,
    },
  });

  it('solves models, but reads no data until it is trusted', async () => {
    const { code } = session;
    await code.open('example-6.rat');
    await code.line(/C2.*0\.481/).waitFor();
    await code.command('RAT: New Model from Failure Data');
    await code.notification('only in a trusted workspace').waitFor();

    await code.open('fitted.rat');
    await code.command('RAT: Solve');
    await code.webview.getByTestId('errors').getByText(/trust/).waitFor();
    await code.squiggles.first().waitFor();

    await code.command('Workspaces: Manage Workspace Trust');
    await code.activate(code.page.getByRole('button', { name: /^Trust(,|$)/ }));
    await code.page.locator('.statusbar').getByText('Restricted Mode').waitFor({ state: 'detached' });
    await code.page.keyboard.press('Escape');
    await optimal(code);
    await code.webview.getByTestId('fit').waitFor();
  });
});
