import { describe, expect, test } from 'vitest';
import { listComponents } from '../src/index.js';
import { bytesOf, read, refusal } from './support.js';

const JIRA_HEADER =
  'Summary,Issue key,Issue Type,Updated,Created,Component/s,Component/s,Labels,Description,Sprint';
const JIRA = `${JIRA_HEADER}
Total,P-5,Bug,09/Feb/24 9:00 AM,05/Jan/24 12:10 AM,Core,,,,
"Say ""hi"", twice",P-4,Bug,09/Feb/24 9:00 AM,03/Jan/24 11:59 PM,Core,"Search, fuzzy",,"First line,
02/Jan/24 1:00 PM,UI",Sprint 1
${JIRA_HEADER}
New page,P-3,Story,09/Feb/24 9:00 AM,20/Jan/24 1:00 PM,UI,,,,
Hang,P-2,Bug,09/Feb/24 9:00 AM,12/Jan/24 1:00 PM,core,,,,
Crash,P-1,Bug,09/Feb/24 9:00 AM,01/Jan/24 9:15 AM,UI,,,,`;

/** The days, from 0, on which bugs were counted. */
const daysOf = ({ history }) => history.counts.flatMap((count, day) => Array(count).fill(day));

describe('a Jira export', () => {
  test('is counted per day, without what is not a bug', () => {
    const reading = read(JIRA);
    expect(daysOf(reading)).toEqual([0, 2, 4, 11]);
    expect(reading.description).toBe(
      'Read as a tracker export with one bug per row, counted per day by "Created", all components together: 4 failures in 12 days, from 2024-01-01 to 2024-01-12. Left out as not bugs: 1 row of "Story".',
    );
  });

  test.each([
    ['CORE', [2, 4, 11]],
    ['Search, fuzzy', [2]],
    ['UI', [0]],
  ])('gives %s its own bugs, over the whole export', (component, days) => {
    const reading = read(JIRA, { component });
    expect(daysOf(reading)).toEqual(days);
    expect(reading.history.end).toBe(12);
  });

  test('lists its components, most bugs first', () => {
    expect(listComponents(bytesOf(JIRA))).toEqual([
      { name: 'Core', failures: 3 },
      { name: 'Search, fuzzy', failures: 1 },
      { name: 'UI', failures: 1 },
    ]);
    expect(refusal(JIRA, { component: 'Cor' }).remedy.choices).toContain('Core');
    expect(listComponents(bytesOf('Created\n2024-01-01'))).toEqual([]);
    expect(() => listComponents(bytesOf('FT\n3'))).toThrow('not a tracker export');
  });

  test.each([
    ['Vorgangstyp,Erstellt', 'Verbesserung'],
    ['Type de ticket,Création', 'Tâche'],
    ['Tipo de Incidencia,Creada', 'Historia'],
    ['Tipo de item,Criado', 'Tarefa'],
  ])('may be translated: %s', (header, other) => {
    expect(daysOf(read(`${header}\nBug,2024-01-01\n${other},2024-01-02\nBug,2024-01-03`))).toEqual([0, 2]);
  });

  test('names the types that it counts without knowing them for bugs', () => {
    expect(read(JIRA.replace('P-2,Bug', 'P-2,Tech debt')).description).toContain(
      'Counted as bugs: 1 row of "Tech debt".',
    );
    expect(read(JIRA.replaceAll(',Bug,', ',Task,')).description).toContain(
      'Counted as bugs: 5 rows of "Story" and "Task".',
    );
  });

  test("of just as many rows as Jira's limit may have been cut short", () => {
    const descriptionOf = (rows) => read(`Created${'\n2024-01-01'.repeat(rows)}`).description;
    expect(descriptionOf(1000)).toContain('cuts an export short');
    expect(descriptionOf(1001)).not.toContain('cuts an export short');
  });

  test('is observed to the end of the day that until names', () => {
    expect(daysOf(read(JIRA, { until: '2024-01-03' }))).toEqual([0, 2]);
    expect(read(JIRA, { until: '31 Jan 2024' }).history.end).toBe(31);
    expect(read(JIRA, { until: '3 weeks' }).history.end).toBe(21);
    expect(refusal(JIRA, { until: '2023-06-01' }).message).toContain(
      'not after the start of the data at 2024-01-01',
    );
    expect(refusal(JIRA, { until: '01/02/2024' }).message).toContain('more than one day');
  });
});

describe('a GitHub export', () => {
  const issues = [
    { createdAt: '2024-01-20T08:00:00Z', labels: ['bug', 'area: ui', 'area: api'] },
    { createdAt: '2024-01-02T08:00:00Z', labels: ['enhancement', 'area: ui'] },
    { createdAt: '2024-01-01T08:00:00Z', labels: ['bug', 'area: ui', 'needs triage'] },
  ];

  test.each([
    [
      'CSV',
      `title,labels,created_at\n${issues.map(({ createdAt, labels }) => `x,"${labels}",${createdAt}`).join('\n')}`,
    ],
    [
      'JSON',
      JSON.stringify(issues.map((issue) => ({ ...issue, labels: issue.labels.map((name) => ({ name })) }))),
    ],
  ])('as %s has its components among the labels', (_, text) => {
    expect(listComponents(bytesOf(text))).toEqual([
      { name: 'area: ui', failures: 2 },
      { name: 'area: api', failures: 1 },
    ]);
    expect(daysOf(read(text, { component: 'area: ui' }))).toEqual([0, 19]);
    expect(daysOf(read(text, { component: 'api' }))).toEqual([19]);
  });

  test('goes by the labels of the issues that have no type', () => {
    const typed = issues.map((issue, i) => ({ ...issue, type: i === 0 ? { name: 'Bug' } : null }));
    expect(daysOf(read(JSON.stringify(typed)))).toEqual([0, 19]);
  });
});

describe('dates', () => {
  const tracker = (...dates) => `Summary,Created\n${dates.map((date) => `x,"${date}"`).join('\n')}`;

  test.each([
    '2024-03-15',
    '2024-03-15T23:59:59.123Z',
    '2024-03-16T01:30:00.000+0200',
    '2024-03-14 20:00 -05:00',
    '2024-03-15 10:00:00 UTC',
    '2024/3/15',
    '20240315',
    '2024年3月15日',
    '15/03/2024',
    '3/15/24 12:05 AM',
    '3/15/2024, 11:05:00 p.m.',
    '15-03-2024',
    '15-03-24',
    '15/Mrz/24 3:45 nachm.',
    '15/mrt/24',
    '15.03.2024 09:30',
    '15/Mar/24 12:30 PM',
    '15-MAR-2024',
    'Friday, March 15th, 2024 at 9:30am',
    'Fri Mar 15 09:30:00 UTC 2024',
    'Fri, 15 Mar 2024 09:30:00 GMT',
    '15. März 2024',
    '45366.75',
    '1710500000',
    '1710500000000',
  ])('%s', (date) => expect(daysOf(read(tracker('2024-03-01', date)))).toEqual([0, 14]));

  test.each(['2024-02-30', '2024-03-15 25:00', '1900-01-01', '15 March', 'yesterday', '17'])(
    '%s is none',
    (date) => {
      expect(refusal(tracker('2024-03-01', date)).message).toMatch(/^In row 3 .* not a date/);
    },
  );

  test('day and month are told apart by any row, or by the dates option', () => {
    expect(daysOf(read(tracker('01/02/2024', '13/02/2024')))).toEqual([0, 12]);
    const ambiguous = tracker('01/01/2024', '01/02/2024');
    expect(refusal(ambiguous).message).toBe(
      'Day and month are ambiguous in "01/02/2024" in row 3 (data row 2), and no other row settles it. Set dates to "dayFirst" or "monthFirst".',
    );
    expect(daysOf(read(ambiguous, { dates: 'dayFirst' }))).toEqual([0, 31]);
    expect(daysOf(read(ambiguous, { dates: 'monthFirst' }))).toEqual([0, 1]);
    expect(refusal(tracker('13/02/2024'), { dates: 'monthFirst' }).remedy.choices).toEqual(['dayFirst']);
    expect(refusal(tracker('13/02/2024', '02/14/2024')).message).toMatch(/contradict .* row 2 .* row 3/);
  });

  test.each(['24/03/', '24-03-', '24.03.', '24/Mar/'])('a short year may come first, as in %s15', (month) => {
    const text = tracker(`${month}01`, `${month}15 10:00`);
    expect(refusal(text).message).toMatch(/year may come first .* row 2 .* span 15 days/);
    expect(refusal(text).remedy.choices).toEqual(['yearFirst', 'dayFirst']);
    expect(read(text, { dates: 'yearFirst', until: `${month}20` }).description).toContain(
      '2 failures in 20 days, from 2024-03-01 to 2024-03-20 (dates have the year first)',
    );
    expect(read(text, { dates: 'dayFirst' }).description).toContain('from 2001-03-24 to 2015-03-24');
  });

  test('years of dates with the day first are not taken to have the year first', () => {
    expect(read(tracker('03/Feb/15', '28/Jul/19', '11/Dec/24')).description).toContain('from 2015-02-03');
    expect(read(tracker('01/Feb/15', '01/Jul/19', '01/Dec/24')).description).toContain('from 2015-02-01');
  });

  test('a log of a few days is counted per hour', () => {
    const { history, description } = read(tracker('2024-03-01 09:30', '2024-03-02 08:10'));
    expect(history.end).toBe(1);
    expect(description).toContain('per hour');
  });
});
