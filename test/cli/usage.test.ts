import { expect, it } from 'vitest';
import { version } from '../../package.json';
import extension from '../../packages/extension/package.json';
import { rat } from '../support/rat.js';

const MODEL = 'examples/web-shop.rat';

it('lists every command and the exit statuses under --help', () => {
  const { stdout, status } = rat(['--help']);
  for (const command of ['init', 'solve', 'check', 'sweep', 'export', 'fit', 'format', 'lsp']) {
    expect(stdout).toMatch(new RegExp(`^  ${command} `, 'm'));
  }
  expect(stdout).toContain('Exit status');
  expect(status).toBe(0);
});

it("has the package's version, as the extension does", () => {
  expect(rat(['--version'])).toMatchObject({ stdout: `${version}\n`, status: 0 });
  expect(extension.version).toBe(version);
});

it('shows the help, and fails, with no command', () => {
  expect(rat([])).toMatchObject({ stdout: '', stderr: expect.stringContaining('Usage: rat'), status: 2 });
});

const MISTAKES = [
  [['slove', MODEL], /Did you mean solve\?/],
  [['solve'], /argument 'file'/],
  [['solve', MODEL, MODEL], /Too many arguments/],
  [['solve', MODEL, '--timming'], /Did you mean --timing\?/],
  [['solve', MODEL, '--set', 'budget'], /name=value/],
  [['solve', MODEL, '--set', 'budget='], /bare number/],
  [['solve', MODEL, '--set', 'budget=3weeks'], /bare number/],
  [['solve', MODEL, '--set', 'lastDay=30'], /lastDay is a date.* 30 is a number/],
  [['solve', MODEL, '--set', 'lastDay=2027-02-30'], /no date 2027-02-30/],
  [['solve', MODEL, '--set', 'teamSize=2027-02-01'], /teamSize is not a date/],
  [['check', MODEL, '--min-chance', '80'], /80% or 0\.8/],
  [['fit', MODEL, '--forecast', '9:3'], /FROM:TO/],
  [['fit', MODEL, '--only', 'Resolution'], /COLUMN=VALUE/],
  [['fit', MODEL, '--column', 'filed=Date'], /Choose from created/],
  [['solve', MODEL, '--set', 'budgit=3'], /budgit/],
  [['sweep', MODEL], /has no sweep/],
  [['sweep', 'examples/layered.rat', '--set', 'nothing=3'], /nothing/],
  [['fit', MODEL], /is a model, not failure data/],
  [['fit', MODEL, '--family', 'linear'], /Choose from .*weibull/],
  [['fit', MODEL, '--unit', 'fortnight'], /Choose from .*week/],
];

it.each(MISTAKES)('explains the mistake in %j, as text and as JSON', (args, message) => {
  expect(rat(args)).toMatchObject({ stdout: '', stderr: expect.stringMatching(message), status: 2 });
  const diagnostics = [{ severity: 'error', message: expect.stringMatching(message) }];
  expect(rat([...args, '--json'])).toMatchObject({
    json: { formatVersion: 1, status: 'invalid', diagnostics },
    stderr: '',
    status: 2,
  });
});

it('names the formats when --to is wrong', () => {
  expect(rat(['export', MODEL, '--to', 'pdf'])).toMatchObject({
    stderr: expect.stringContaining('ampl, nl, csv, html'),
    status: 2,
  });
});

it('sends failure data to rat fit', () => {
  const { status, stderr } = rat(['solve', 'packages/language/test/data/steady.csv']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^rat: .*not a model\. Use rat fit.*\n$/)]);
});
