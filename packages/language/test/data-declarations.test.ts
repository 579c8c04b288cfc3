import { expect, test } from 'vitest';
import { loadModel } from '../src/index.js';
import { analyze, applied, marked, unmarked } from './helpers.js';

const HEADER = 'Key,Filed on,Part,Version,Resolution\n';
const FILES = {
  'one.csv': `${HEADER}A-1,2024-01-01,iOS,2.0,Fixed
A-2,2024-01-02,iOS;Android,2.0.1,Fixed
A-3,2024-01-05,Cart,2.0,Duplicate
A-4,2024-01-08,Cart,1.9,Fixed
A-5,2024-01-09,,2.0,Fixed`,
  'two.csv': `${HEADER}A-5,2024-01-09,,2.0,Fixed
A-6,2024-01-10,Cart,2.0,Fixed
A-7,2024-01-14,Docs,2.0,Fixed
A-8,2024-01-28,Android,2.0,Fixed`,
};
const host = {
  read: async (path) =>
    Buffer.from(FILES[path] ?? (await Promise.reject(new Error('There is no such file.')))),
};
const analyzed = async (text, options?) => (await loadModel(text, { host })).analyze(options);

const shop = (lines = '', cart = '') => `unit day
data bugs {
  file "one.csv", "two.csv"
  column created = "Filed on"
  column component = Part
  only Version = "2.0", "2.0.*"
  except Resolution = "duplicate" // not counted${lines}
}
component cart { growth fit(data: bugs, component: "Cart"${cart}) }
component clients { growth fit(data: bugs, component: ["iOS", "Android"]) }
component others { growth fit(data: bugs, component: unclaimed) }
testTime <= 10`;

const seen = ({ model, fits }) =>
  model.sources.map(({ fit }) => [fits[fit.dataSet].failures, fits[fit.dataSet].history.end]);

test('counts each bug once, over the span of all the rows that are kept', async () => {
  expect(seen(await analyzed(shop()))).toEqual([
    [1, 28],
    [3, 28],
    [2, 28],
  ]);
});

test('an argument of fit overrides the declaration, and testers stretch the clock', async () => {
  const analysis = await analyzed(
    shop('\nsince "2024-01-02" until "2024-01-14"', ', since: "2024-01-10", testers: 2'),
  );
  expect(seen(analysis)).toEqual([
    [1, 10],
    [1, 13],
    [2, 13],
  ]);
});

test('a param moves the end of the data', async () => {
  const text = `param end = 4 weeks\n${shop('\nuntil end')}`;
  expect(seen(await analyzed(text, { set: { end: 1 } }))[1]).toEqual([2, 7]);
});

test('tells what each line keeps and drops', async () => {
  const [{ name, account }] = (await analyzed(shop())).exports;
  expect(name).toBe('bugs');
  expect(account).toMatchObject({ only: [{ kept: 7, dropped: 1 }], except: [{ kept: 6, dropped: 1 }] });
});

test('an edit that does not touch the data fits nothing anew', async () => {
  const [before, after] = [await analyzed(shop()), await analyzed(`${shop()}0`)];
  after.fits.forEach((data, index) => expect(data).toBe(before.fits[index]));
});

test.each([
  ['"two.csv"', '⟦"three.csv"⟧', 'unreadable-data', undefined],
  ['only Version', 'only ⟦Verison⟧', 'invalid-data', 'only "Version"'],
  ['= Part', '= ⟦Prat⟧', 'invalid-data', '= "Part"'],
  ['"duplicate"', '⟦"Duplicat"⟧', 'unmatched-value', '"Duplicate"'],
  ['"Android"]', '⟦"Andriod"⟧]', 'unmatched-value', '"Android"]'],
  ['component: "Cart"', '⟦component: "Crat"⟧', 'invalid-data', 'component: Cart'],
  [
    'data: bugs, component: "Cart"',
    '⟦data: bgus⟧, component: "Cart"',
    'unreadable-data',
    'data: bugs, component: "Cart"',
  ],
])('%s written as %s gets one message, and its fix', async (right, wrong, code, mended) => {
  const fixture = shop().replace(right, wrong);
  const text = unmarked(fixture);
  const found = (await analyzed(text)).diagnostics.filter((diagnostic) => diagnostic.code === code);
  expect(found.map(({ range }) => marked(text, range))).toEqual([fixture]);
  if (mended) expect(applied(text, found[0].fixes[0])).toBe(shop().replace(right, mended));
});

async function mendedOnce(text, code) {
  const { fixes } = (await analyze(text)).diagnostics.find((diagnostic) => diagnostic.code === code);
  return applied(text, fixes[0]);
}

test('a fix adds its line under the last one, past its comment', async () => {
  const model = (added) => `unit week
data bugs {
  file "tracker.csv"
  only Version = "3.0" // this release${added}
}
component all { growth fit(data: bugs) }
failureRate <= 1`;
  expect(await mendedOnce(model(''), 'rejected-bugs')).toBe(model('\n  except Resolution = "Duplicate"'));
});

test('a fix that needs a declaration makes one of a path', async () => {
  const rest = (data) => `/** Ours. */
component cart { growth fit(data: ${data}, component: Cart) }
component rest { growth fit(data: ${data}, component: unclaimed) }
failureRate <= 1/week`;
  expect(await mendedOnce(rest('"tracker.csv"'), 'rejected-bugs')).toBe(
    `data bugs {\n  file "tracker.csv"\n  except Resolution = "Duplicate"\n}\n\n${rest('bugs')}`,
  );
});
