// The installed .vsix in a real VS Code, on a small screen: from a missed deadline to a date.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useVsCode } from './harness/use-vscode.js';

/** Three halvings take one tester 15 working days: from Monday 4 January to Friday 22 January. */
const PART = `unit week
param last = "2027-01-15"
component cart { growth exponential(rate: 8/week, halfLife: 1 week) }
`;
const CALENDAR = `start "2027-01-04"
deadline last
team QA { testers 1 }
failureRate <= 1.001/week
minimize finish
`;

describe('a schedule', () => {
  const session = useVsCode({
    viewport: { width: 1366, height: 768 },
    files: {
      'late.rat': PART + CALENDAR,
      'main.rat': `import "team/part.rat"\nunit week\n${CALENDAR}`,
      'team/part.rat': PART,
      'unsure.rat': (PART + CALENDAR).replace('1 week', '4 days to 9 days').replace('01-15', '06-30'),
    },
  });

  const part = (id) => session.code.webview.getByTestId(id).first();
  const chartEndsOn = (date) => part('gantt').locator('.value', { hasText: date }).waitFor();

  async function solve(name) {
    await session.code.open(name);
    await session.code.command('RAT: Solve');
  }

  it('misses its deadline, takes the quick fix, and shows the date in the chart and in a calendar', async () => {
    const { code } = session;
    await solve('late.rat');
    await part('conflict').waitFor();
    await code.squiggles.first().waitFor();
    await code.goToText('deadline');
    await code.page.keyboard.press('Control+.');
    await code.choose(/Move the deadline to 2027-01-22/);
    await code.line('param last = "2027-01-22"').waitFor();
    await part('conflict').waitFor({ state: 'detached' });
    await chartEndsOn('22 Jan');

    await code.command('RAT: Export Schedule to iCalendar');
    await code.acceptPath('late-schedule.ics');
    await code.notification('Exported').waitFor();
    expect(readFileSync(join(code.folder, 'late-schedule.ics'), 'utf8')).toContain(
      'DTSTART;VALUE=DATE:20270104',
    );
  });

  it('mends, writes back to and links into an imported file, and follows its unsaved edits', async () => {
    const { code } = session;
    await solve('main.rat');
    await part('conflict').getByTestId('fix').filter({ hasText: '2027-01-22' }).first().click();
    await code.line('param last = "2027-01-22"').waitFor();
    await part('conflict').waitFor({ state: 'detached' });
    await chartEndsOn('22 Jan');

    await code.webview.locator('[data-testid=field][data-param=last]').fill('2027-02-05');
    await part('write-back').click();
    await code.line('param last = "2027-02-05"').waitFor();

    await code.open('main.rat');
    await part('components').getByText('cart').click();
    await code.page.locator('.statusbar').getByText('Ln 3, Col 1').waitFor();
    await code.line('component cart').waitFor();
  });

  it('adds a confidence from the button beside low odds', async () => {
    await solve('unsure.rat');
    await part('risk').getByTestId('fix').filter({ hasText: '90%' }).click();
    await session.code.line('confidence 90%').waitFor();
    await part('key-figures')
      .getByText(/^9\d%$/)
      .waitFor();
  });

  it("keeps the walkthrough's words, the edit and its squiggles on one screen", async () => {
    const { code } = session;
    const steps = await code.walkthrough();
    await steps.getByText('New Model', { exact: true }).click();
    await code.line('minimize finish').waitFor();
    await steps.getByText('the testing that halves that rate').waitFor();

    await steps.getByText('Solve it').click();
    await steps.getByText('Solve', { exact: true }).click();
    await steps.getByText('Ask for too much').click();
    await code.line('param lastDay').click({ position: { x: 2, y: 8 } });
    await code.page.keyboard.press('Shift+End');
    await code.page.keyboard.insertText('param lastDay = "2027-01-29"');
    // The editor draws only the lines that are in view.
    await expect.poll(() => code.squiggles.count()).toBeGreaterThanOrEqual(3);
    await steps.getByText('On line 4').waitFor();
  });
});
