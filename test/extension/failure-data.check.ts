// The installed .vsix in a real VS Code: fitted models, and what workspace trust allows.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example, ROOT } from '../support/folders.js';
import { FAILURE_LOG, trackerExport } from '../support/models.js';
import { useVsCode } from './harness/use-vscode.js';

const AMBIGUOUS_DATES = `Date,Failures\n${[30, 21, 15, 9, 7, 4, 2].map((count, i) => `01/0${i + 1}/2024,${count}`).join('\n')}`;

const read = ({ folder }, name) => readFileSync(join(folder, name), 'utf8');
const optimal = ({ webview }) => webview.locator('[data-testid=status][data-status=optimal]').waitFor();

describe('a trusted workspace', () => {
  const session = useVsCode({ files: { 'bugs.csv': trackerExport(), 'monthly.csv': AMBIGUOUS_DATES } });

  it("goes from a tracker's export to a plan", async () => {
    const { code } = session;
    await code.command('RAT: New Model from Failure Data');
    await code.pick('bugs.csv');
    await code.acceptPath('bugs.rat');
    await optimal(code);
    await code.webview.getByTestId('gantt').waitFor();
    const components = read(code, 'bugs.rat').match(/^component .*? \{/gm);
    expect(components).toEqual([
      'component Payments {',
      'component "Search \\"beta\\"" {',
      'component others {',
    ]);

    await code.command('RAT: Export Plan as CSV');
    await code.acceptPath('bugs-plan.csv');
    await code.notification('Exported bugs-plan.csv').waitFor();
    await code.command('RAT: Export Plan as CSV');
    await code.typePath('bugs.csv');
    await code.confirmOverwriting();
    await code.notification('Nothing was saved').waitFor();
    expect(read(code, 'bugs.csv')).toBe(trackerExport());

    await code.command('RAT: New Model from Failure Data');
    await code.pick('bugs.csv');
    await code.acceptPath('bugs-2.rat');
    await code.tab('Results: bugs-2.rat').waitFor();
  });

  it('asks what the file leaves open, and writes the answer into the model', async () => {
    const { code } = session;
    await code.command('RAT: New Model from Failure Data');
    await code.pick('monthly.csv');
    await code.pick('dayFirst');
    await code.acceptPath('monthly.rat');
    await optimal(code);
    expect(read(code, 'monthly.rat')).toContain('dates "dayFirst"');
  });
});

const REAL = join(ROOT, '../shared/real-histories');

describe.skipIf(!existsSync(REAL))("Kafka's whole export", () => {
  const names = existsSync(REAL) ? ['kafka.csv', 'kafka-0.9.rat'] : [];
  const session = useVsCode({
    files: Object.fromEntries(names.map((name) => [name, readFileSync(join(REAL, name))])),
  });

  it('is solved for release 0.9, and drafted for the release that the user picks', async () => {
    const { code } = session;
    await code.open('kafka-0.9.rat');
    await code.command('RAT: Solve');
    await optimal(code);
    await code.webview.getByText('data sets.').getByRole('button', { name: 'Show more' }).click();
    await code.webview.getByTestId('fit').nth(4).waitFor();
    // The counts are those in the model's first comment.
    const fits = await code.webview.getByTestId('fit').allTextContents();
    expect(fits.map((text) => /(\d+) bugs/.exec(text)?.[1]).sort()).toEqual(['18', '25', '46', '58', '8']);

    await code.command('View: Focus First Editor Group');
    await code.command('RAT: New Model from Failure Data');
    await code.pick('kafka.csv');
    await code.pick('0.9');
    await code.acceptPath('kafka.rat');
    await code.tab('Results: kafka.rat').waitFor();
    await code.webview.getByTestId('gantt').waitFor();
    expect(read(code, 'kafka.rat')).toContain('only release = "0.9"');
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
