import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readHistory } from '../src/index.js';
import { csv, day, examine, filesOf, fixed, times } from './exports.js';
import { lines, read, refusal, timesOf, workbook } from './support.js';

const bugs = (from, to, cells = (i) => [`S-${i}`, day(i), 'Cart']) =>
  times(to - from, (i) => cells(from + i));
const FIRST = csv('Issue key,Created,Component/s', bugs(0, 3));

describe('an export in parts', () => {
  test.each([
    ['the same header', 'Issue key,Created,Component/s', (i) => [`S-${i}`, day(i), 'Cart']],
    ['a mark and quotes', '\ufeff"Issue key","Created","Component/s"', (i) => [`S-${i}`, day(i), 'Cart']],
    [
      'more columns',
      'Issue Type,Issue key,Created,Component/s,Component/s',
      (i) => ['Bug', `S-${i}`, day(i), 'UI', 'Cart'],
    ],
    ['fewer, in another order', 'Component/s,Created', (i) => ['Cart', day(i)]],
    ['other names', 'Key,Created Date,Components', (i) => [`S-${i}`, day(i), 'Cart']],
  ])('whose second has %s', (_, header, cells) => {
    for (const size of [2, 70]) {
      const parts = [csv('Issue key,Created,Component/s', bugs(0, size)), csv(header, bugs(size, 75, cells))];
      for (const content of [parts, parts.join('\n')])
        expect(examine(content, { component: 'Cart' })).toMatchObject({
          failures: 75,
          elapsed: 75,
          codes: [],
        });
    }
  });

  test('may be of different formats, and a later file may have no header', () => {
    const json = JSON.stringify([{ key: 'S-3', created: day(3), components: [{ name: 'Cart' }] }]);
    expect(examine([FIRST, `S-4,${day(4)},Cart`, json], { component: 'Cart' }).failures).toBe(5);
  });

  test('a first part is not lost for a header that begins with a digit, or for its title', () => {
    const parts = [
      `Key,Created,2.0 blocker\nS-1,${day(0)},no`,
      `Report B\nKey,Type,Created,2.0 blocker\nS-2,Bug,${day(1)},no`,
    ];
    expect(examine(parts.join('\n')).failures).toBe(2);
  });

  test('a first part with another separator is told of', () => {
    expect(examine(`Key,Created\nS-1,${day(0)}\nKey;Created\nS-2;${day(1)}`).codes).toEqual([
      'rows-left-out',
    ]);
  });

  test('dates that two parts spell differently are not taken for half converted', () => {
    const second = csv(
      'Created',
      times(9, (i) => [`2024-04-0${i + 1}`]),
    );
    expect(examine(['Created\n14/03/2024\n20/03/2024', second])).toMatchObject({ elapsed: 27, codes: [] });
  });

  test('names the file of a bad row', () => {
    expect(() => readHistory(filesOf(FIRST, 'Issue key,Created\nS-9,soon'))).toThrow(
      'In row 2 of "part-2.csv"',
    );
    expect(() => readHistory(filesOf(FIRST, ''))).toThrow('"part-2.csv": The file is empty.');
  });

  test('a row that has lost its date is not taken for a header', () => {
    expect(
      refusal('Summary,Issue Type,Created\nA,Bug,2024-01-01\nCrash,Bug,\nB,Bug,2024-01-02').message,
    ).toContain('row 3');
  });
});

describe('a key that repeats', () => {
  test('counts once, with the values of all its rows', () => {
    const text = `${FIRST}\nS-1,${day(1)},UI\nS-2,${day(2)},Cart`;
    expect(examine(text)).toMatchObject({ failures: 3, leftOut: { 'repeated-key': 2 }, codes: [] });
    expect(['Cart', 'UI'].map((component) => examine(text, { component }).failures)).toEqual([3, 1]);
  });

  test('may be the number of another bug in another project', () => {
    const text = csv('ID,Created', [
      [1, day(0)],
      [2, day(1)],
      [2, day(1)],
      [1, day(5)],
    ]);
    const { failures, warnings } = examine(text);
    expect(failures).toBe(3);
    expect(examine(text, fixed({}, warnings[0].fixes[0]))).toMatchObject({ failures: 2, codes: [] });
  });

  test('is not an error code', () => {
    expect(
      examine(
        csv('Error,Created', [
          [500, day(0)],
          [500, day(0)],
        ]),
      ).failures,
    ).toBe(2);
  });
});

test.each([
  ['Generated at Tue May 02 08:00:00 UTC 2023 by A Tester using Jira 9.4#940.,,', []],
  ['(3 rows)', []],
  [',,1 - 3 of 3', []],
  ['Internal use only', ['rows-left-out']],
])('the footer %s is no bug', (footer, codes) => {
  expect(examine(`${FIRST}\n${footer}`)).toMatchObject({ failures: 3, leftOut: { 'not-data': 1 }, codes });
});

test('a summary that begins as a comment does is still a bug', () => {
  expect(examine(`Summary,Created\n// is dropped,${day(0)}\nHang,${day(1)}`).failures).toBe(2);
});

describe('JSON', () => {
  const issues = [
    { id: 1, date: `${day(0)}T10:00:00Z`, type: 'Bug', part: 'cart' },
    { id: 2, date: `${day(4)}T10:00:00Z`, type: 'Task', part: 'cart' },
    { id: 3, date: `${day(9)}T10:00:00Z`, type: 'Bug', part: 'ui' },
    { id: 4, date: `${day(19)}T10:00:00Z`, type: 'Bug', part: 'cart' },
  ];
  const named = (name) => ({ id: 7, name });
  const TRACKERS = {
    Jira: [
      ({ id, date, type, part }) => ({
        id: String(id),
        key: `S-${id}`,
        fields: {
          created: date,
          issuetype: named(type),
          components: [named(part)],
          comment: { comments: [{ created: day(90) }] },
        },
      }),
      (records) => ({ startAt: 0, total: 4, issues: records }),
    ],
    Bugzilla: [
      ({ id, date, type, part }) => ({
        id,
        creation_time: date,
        type: type === 'Bug' ? 'defect' : 'task',
        component: part,
        is_open: true,
      }),
      (records) => ({ faults: [], bugs: records }),
    ],
    Redmine: [
      ({ id, date, type, part }) => ({
        id,
        created_on: date,
        start_date: day(50),
        tracker: named(type),
        category: named(part),
      }),
      (records) => ({ issues: records, total_count: 4, offset: 0 }),
    ],
    GitLab: [
      ({ id, date, type, part }) => ({
        id: 900 + id,
        iid: id,
        type: 'ISSUE',
        issue_type: 'issue',
        created_at: date,
        labels: [`type::${type}`, `component::${part}`],
      }),
      (records) => records,
    ],
    "GitHub's search": [
      ({ id, date, type, part }) => ({
        number: id,
        created_at: date,
        type: null,
        body: '"}]',
        labels: [named(type), named(part)],
      }),
      (records) => ({ total_count: 4, items: records }),
    ],
    "GitHub's GraphQL": [
      ({ id, date, type, part }) => ({
        node: { number: id, createdAt: date, labels: { nodes: [named(type), named(part)] } },
      }),
      (records) => ({ data: { repository: { issues: { edges: records } } } }),
    ],
    'Azure DevOps': [
      ({ id, date, type, part }) => ({
        id,
        fields: { 'System.CreatedDate': date, 'System.WorkItemType': type, 'System.AreaPath': part },
      }),
      (records) => ({ count: records.length, value: records }),
    ],
  };

  test.each(Object.entries(TRACKERS))('from %s, whole or in pages', (_, [record, page]) => {
    const records = issues.map(record);
    const pages = [records.slice(0, 2), records.slice(2), []].map(page);
    const texts = [
      JSON.stringify(page(records), null, 2),
      JSON.stringify(pages),
      pages.map((one) => JSON.stringify(one)).join(''),
      records.map((one) => JSON.stringify(one)).join('\n'),
    ];
    for (const text of texts) {
      const { failures, elapsed, leftOut, codes } = examine(text, { component: 'cart' });
      expect([failures, elapsed, leftOut]).toEqual([2, 20, { 'not-a-bug': 1, 'other-component': 1 }]);
      expect(codes).not.toContain('export-cut-short');
    }
  });

  test('that holds fewer records than it states is cut short', () => {
    const [record, page] = TRACKERS.Jira;
    expect(examine(JSON.stringify(page(issues.slice(0, 3).map(record)))).codes).toEqual(['export-cut-short']);
  });

  test.each([
    { created: day(50), tickets: [{ created: day(0) }, { created: day(3) }] },
    { bugs: { 7: { created: day(0) }, 8: { created: day(3) } } },
  ])('may be wrapped as in %j', (value) => {
    expect(examine(JSON.stringify(value))).toMatchObject({ failures: 2, elapsed: 4 });
  });

  test('that holds no records says so', () => {
    expect(refusal('{"total":0,"issues":[]}').message).toContain('no records');
    expect(refusal('{"errorMessages":["Log in"],"errors":{}}').message).toContain('not a list of records');
  });

  test('may have keys that its first record lacks', () => {
    const records = [
      { createdAt: day(0) },
      { createdAt: day(1), labels: ['question'] },
      { createdAt: day(2), pull_request: {} },
    ];
    expect(examine(JSON.stringify(records)).leftOut).toEqual({ 'not-a-bug': 1, 'pull-request': 1 });
  });
});

describe('a last row that is no failure', () => {
  const log = (name, usual, last) =>
    csv(
      `time,${name}`,
      [2, 5, 9, 20, 41, 90].map((time, i) => [time, i < 5 ? usual : last]),
    );
  const CENSORED = timesOf([2, 5, 9, 20, 41], 90);

  test.each([
    ['category', 'F', 'C'],
    ['State', 'f', 's'],
    ['Event', 'Failure', 'Suspension'],
    ['Type', 'failed', 'right-censored'],
    ['Note', '', 'End of the test'],
    ['Note', '', '(cens.)'],
    ['Mark', '', '+'],
    ['Censored', '0', '1'],
    ['cens', '1', '0'],
    ['Is censored?', 'no', 'yes'],
    ['event', '1', '0'],
  ])('%s: %j, then %j', (name, usual, last) =>
    expect(read(log(name, usual, last)).history).toEqual(CENSORED),
  );

  test.each(['90+', '90*'])('%s', (last) =>
    expect(read(lines(`FT|2|5|9|20|41|${last}`)).history).toEqual(CENSORED),
  );

  test.each([
    ['status', '1', '0'],
    ['Code', 'A', 'Z'],
    ['Event', 'yes', 'no'],
  ])('%s: %j, then %j, is a question', (name, usual, last) => {
    const text = log(name, usual, last);
    const { message, fixes } = refusal(text);
    expect(message).toContain(`add column failed = "${name}"`);
    expect(read(text, fixed({}, fixes[0])).history).toEqual(CENSORED);
    expect(examine(text, { layout: 'times' })).toMatchObject({ failures: 6, codes: [] });
  });

  test('a flag that only the last row has may mean either', () => {
    expect(refusal(log('Flag', '0', '1')).message).toContain('name the column "Censored"');
    expect(read(log('Flag', '0', '1'), { columns: { failed: 'Flag' } }).history).toEqual(timesOf([90]));
  });

  test.each(['FT,What|3,crash|4,hang|19,no failure - rig off', 'FN,FT|1,3|2,4|,19'])(
    '%s gives a warning',
    (text) => {
      expect(examine(lines(text))).toMatchObject({ failures: 3, codes: ['rows-in-doubt'] });
    },
  );

  test('letters that name subsystems are no marks', () => {
    expect(examine(lines('TBF,Subsystem code|3,F|4,E|5,F|9,C')).failures).toBe(4);
  });

  test('a remark that is not understood gives a warning', () => {
    expect(examine(log('Note', '', 'rig switched off'))).toMatchObject({
      failures: 6,
      codes: ['rows-in-doubt'],
    });
  });
});

describe('where detection fails, the first fix mends it', () => {
  const unit = (name, hours) => hours.map((time, i) => [name, time, i + 1, (time / (i + 1)).toFixed(2)]);
  const HEADER = 'Rig,Meter,Failure count,MTBF';
  const [A, B] = [unit('A', [2, 5, 9, 20, 41, 90]), unit('B', [3, 8, 30])];

  test.each([
    ['Nr.,Gemeldet am\n7,2024-01-01\n9,2024-01-05', 2, 5],
    ['ticket\twhen\nA\t1704103200\nB\t1705312800', 2, 15],
    ['Zeitpunkt\n3\n9\n40', 3, 40],
    ['Week,Fehler\n1,9\n2,4\n3,5', 18, 3],
    ['Abstand\n3\n9\n4', 3, 16],
    ['Created,Creation date\n2024-01-01,2024-01-02\n2024-01-05,2024-01-09', 2, 5],
    [csv(HEADER, A), 6, 90],
  ])('%j', (text, failures, elapsed) => {
    expect(examine(text, fixed({}, refusal(text).fixes[0]))).toMatchObject({ failures, elapsed });
  });

  test('a running number that starts again for each unit', () => {
    const text = csv(HEADER, [...A, ...B]);
    const { message, fixes } = refusal(text);
    expect(message).toMatch(/"Failure count" starts again in row 8 .* only Rig = "A"/);
    expect(examine(text, fixed({ columns: { time: 'Meter' } }, fixes[1]))).toMatchObject({
      failures: 3,
      elapsed: 30,
    });
    expect(examine(text, { columns: { time: 'Meter', component: 'Rig' }, component: 'A' })).toMatchObject({
      failures: 6,
      elapsed: 90,
    });
  });

  test.each([
    ['Meter,Failure count|2,1|5,2|9,3|3,1|8,2', 'falls in row 5'],
    ['Rig,FN,IF|A,1,3|A,2,9|B,1,2|B,2,30', 'only Rig = "A"'],
  ])('%s is not read as one series', (text, cause) => expect(refusal(lines(text)).message).toContain(cause));

  test('a component that stands in a column of an unknown name', () => {
    const text = `Created,Team\n${day(0)},cart\n${day(1)},ui`;
    const options = { component: 'cart' };
    expect(examine(text, fixed(options, refusal(text, options).fixes[0])).failures).toBe(1);
  });
});

describe('a workbook', () => {
  const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, attributes = '') => `<row ${attributes}>${cells.join('')}</row>`;
  const book = (rows, after = '', parts = {}) =>
    workbook(
      { A: [] },
      {
        parts: {
          'xl/worksheets/0.xml': `<worksheet><sheetData>${rows.join('')}</sheetData>${after}</worksheet>`,
          ...parts,
        },
      },
    );
  const GAPS = [row([text('IF')]), row([text(5)]), row([text(3)], 'hidden="1"'), row([text(10)])];
  const FILTER = '<autoFilter><filterColumn colId="0"/></autoFilter>';

  test.each([
    ['sheet', book(GAPS, FILTER)],
    [
      'table',
      book(GAPS, '', {
        'xl/worksheets/_rels/0.xml.rels':
          '<Relationships><Relationship Type="a/table" Target="../tables/t.xml"/></Relationships>',
        'xl/tables/t.xml': `<table>${FILTER}</table>`,
      }),
    ],
  ])("leaves out the rows that a %s's filter hides, and warns", (_, bytes) => {
    expect(examine(bytes)).toMatchObject({
      history: timesOf([5, 18]),
      leftOut: { hidden: 1 },
      codes: ['rows-left-out'],
    });
  });

  test('counts the rows that were hidden by hand, and warns', () => {
    expect(examine(book(GAPS))).toMatchObject({ history: timesOf([5, 8, 18]), codes: ['rows-in-doubt'] });
  });

  test('has its parts where its relationships say', () => {
    const related = (...pairs) =>
      `<Relationships>${pairs.map(([type, target]) => `<Relationship Id="${type}" Type="a/${type}" Target="${target}"/>`).join('')}</Relationships>`;
    const parts = {
      '_rels/.rels': related(['officeDocument', '/book/main.xml']),
      'book/main.xml': '<workbook><sheet name="A" r:id="worksheet"/></workbook>',
      'book/_rels/main.xml.rels': related(
        ['worksheet', '../s.xml'],
        ['sharedStrings', './Words.xml'],
        ['styles', '/look.xml'],
      ),
      's.xml': '<worksheet><row><c t="s"><v>0</v></c></row><row><c s="0"><v>0.5</v></c></row></worksheet>',
      'book/words.xml': '<sst><si><t>FT</t></si></sst>',
      'look.xml': '<styleSheet><cellXfs><xf numFmtId="46"/></cellXfs></styleSheet>',
    };
    expect(read(workbook({}, { parts })).history).toEqual({ ...timesOf([12]), unit: 'hour' });
  });

  test('has escapes and phonetic runs in its text', () => {
    const phonetic = '<c t="inlineStr"><is><t>決済</t><rPh><t>ケッサイ</t></rPh></is></c>';
    const rows = [
      [text('Created'), text('Component')],
      [text(day(0)), text('決済_x000D_\nui')],
      [text(day(1)), phonetic],
    ];
    expect(examine(book(rows.map((cells) => row(cells))), { component: '決済' }).failures).toBe(2);
  });

  test.each(['_-* #,##0.00\\ _D_M_-', '0.0*d', '#,##0_s'])(
    'has padding, and no date, in the format %s',
    (timeFormat) => {
      expect(read(workbook({ A: [['FT'], [{ days: 1.5 }]] }, { timeFormat })).history).toEqual(
        timesOf([1.5]),
      );
    },
  );

  test('may have had half of its dates converted, with day and month swapped', () => {
    // 4 and 5 March became 3 April and 3 May, and 2 April became 4 February.
    const bytes = workbook({
      A: [['Created'], [{ date: 45385 }], [{ date: 45415 }], ['24/03/2024'], [{ date: 45326 }]],
    });
    const { description, warnings } = examine(bytes);
    expect(description).toContain('4 failures in 30 days, from 2024-03-04 to 2024-04-02');
    expect(examine(bytes, fixed({}, warnings[0].fixes[0]))).toMatchObject({ elapsed: 30, codes: [] });
  });
});

// The bytes are from Python's codecs.
test.each([
  ['Shift-JIS', '決済', '8c888dcf 955c8ea6835c8374836782aa8f4997b982b782e9'],
  ['EUC-JP', '決済', 'b7e8bad1 c3edcab8a4cebaeec0aebbfea4cba5a8a5e9a1bc'],
  ['GBK', '支付', 'd6a7b8b6 b6a9b5a5b1a3b4e6caa7b0dc'],
  ['Big5', '支付', 'a4e4a549 ad71b3e6c078a673a5a2b1d1'],
  ['EUC-KR', '결제', 'b0e1c1a6 c1d6b9ae20c0fac0e520bdc7c6d0'],
  ['Windows-1251', 'ядро', 'ffe4f0ee cef8e8e1eae020eff0e820f1eef5f0e0ede5ede8e8'],
  ['KOI8-R', 'ядро', 'd1c4d2cf efdbc9c2cbc120d0d2c920d3cfc8d2c1cec5cec9c9'],
  ['Windows-1253', 'πληρωμές', 'f0ebe7f1f9ecddf2 d3f6dcebece120e1f0efe8deeae5f5f3e7f2'],
  ['Windows-1250, Czech', 'Účetnictví', 'dae865746e69637476ed 43687962612070f86920756c6f9e656eed'],
  ['Windows-1250, Polish', 'Płatności', '50b361746e6f9c6369 42b3b964207a6170697375'],
  ['Windows-1254', 'Alışveriş', '416cfdfe76657269fe 4b6179fd74206261fe6172fd73fd7a'],
  ['Windows-1252, French', 'Modèle', '4d6f64e86c65 c96368656320e0206c61206372e96174696f6e'],
  ['Windows-1252, Danish', 'Søgning', '53f8676e696e67 47e572206e6564'],
  ['Windows-1252, Portuguese', 'Ação', '41e7e36f 4f70e7f56573206ee36f'],
  ['Windows-1252, German', 'Größe', '4772f6df65 934d61df94209620352080'],
])('%s', (_, component, hex) => {
  const [name, summary] = hex.split(' ').map((word) => Buffer.from(word, 'hex').toString('latin1'));
  const text = csv('Component,Summary,Created', [
    [name, summary, day(0)],
    ['ui', 'Hang', day(1)],
  ]);
  expect(examine(Buffer.from(text, 'latin1'), { component }).failures).toBe(1);
});

/** Small files in the shapes of real exports, which are kept beside the checkout. */
const SAVED = new URL('../../../../shared/saved-files/', import.meta.url);

test.skipIf(!existsSync(SAVED))('files as people save them', () => {
  for (const { file, args, failures, elapsed, orElse } of JSON.parse(
    readFileSync(new URL('expected.json', SAVED), 'utf8'),
  )) {
    const [flag, value = ''] = args;
    const options =
      flag === '--column' ? { columns: Object.fromEntries([value.split('=')]) } : { [flag?.slice(2)]: value };
    const bytes = readFileSync(new URL(file, SAVED));
    if (failures === null) expect(refusal(bytes, options).fixes, file).not.toEqual([]);
    else if (orElse === 'warning' && examine(bytes, options).codes.includes('partial-match')) continue;
    else
      expect(examine(bytes, options), file).toMatchObject({ failures, elapsed: expect.closeTo(elapsed, 5) });
  }
});
