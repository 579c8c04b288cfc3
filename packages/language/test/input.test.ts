import { expect, test } from 'vitest';
import { decodeModel, encodeText, format, loadModel, MAX_MODEL_BYTES } from '../src/index.js';

const TEXT =
  '/** Café – “new”\n * here */\ncomponent café { growth exponential(rate: 10, decay: 1) }\n\nfailureRate <= 1\n';
const windows1252 = (text) =>
  Buffer.from(text.replace('–', '\x96').replace('“', '\x93').replace('”', '\x94'), 'latin1');

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252 and CRLF', windows1252(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
])('%s: the same model, and the same bytes after formatting', async (_, bytes) => {
  const { text, encoding } = decodeModel(bytes);
  const { model } = await loadModel(text);
  expect(model.sources[0]).toMatchObject({ name: 'café', line: 3, doc: 'Café – “new”\nhere' });
  expect(model).toEqual((await loadModel(TEXT)).model);
  expect(Buffer.from(encodeText(format(text).text, encoding))).toEqual(bytes);
});

test('text that still has its byte-order mark is read', async () => {
  expect((await loadModel(`\uFEFF${TEXT}`)).model).toEqual((await loadModel(TEXT)).model);
});

test('a binary file is refused', () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d49484452000001000000010008060000005c72a866', 'hex');
  expect(decodeModel(png)).toMatchObject({ diagnostics: [{ code: 'not-text' }] });
});

test('input past a limit on size is refused', async () => {
  const refusal = (words) => ({
    diagnostics: [{ code: 'too-large', message: expect.stringContaining(words) }],
  });
  expect(decodeModel(new Uint8Array(MAX_MODEL_BYTES + 1))).toMatchObject(refusal('64 MB'));
  expect(await loadModel('component a {}\n'.repeat(250_001))).toMatchObject(refusal('250,000'));
  expect(await loadModel('param a = 1\n'.repeat(250_001))).toMatchObject(refusal('250,000'));
  expect(await loadModel(','.repeat(6_000_001))).toMatchObject(refusal('6 million'));
  expect(await loadModel('\n'.repeat(2_000_001))).toMatchObject(refusal('2 million lines'));
});

test('parentheses left open on many lines are each named, and are not taken for deep nesting', async () => {
  const { diagnostics } = await loadModel('param a = (1 + 2\n'.repeat(60));
  expect(diagnostics.map(({ code }) => code)).toEqual(Array(60).fill('missing-sign'));
});

test('a value may be nested and long up to the limits, and gets one message past them', async () => {
  const codesOf = async (value) =>
    (await loadModel(`component a { failureRate = ${value} }\nfailureRate <= 1e6`)).diagnostics
      .filter(({ severity }) => severity === 'error')
      .map(({ code, message }) => `${code}: ${message}`);
  const nested = (depth) => `${'(1 + '.repeat(depth)}1${')'.repeat(depth)}`;
  expect(await codesOf(nested(50))).toEqual([]);
  expect(await codesOf(`1${' + 1'.repeat(1000)}`)).toEqual([]);
  for (const value of [nested(51), nested(100_000), '('.repeat(100_000)])
    expect(await codesOf(value)).toEqual([expect.stringMatching(/^too-large: .* 50 deep/)]);
  for (const part of [' + 1', ' * 1 per day', ' - (1)'])
    expect(await codesOf(`1${part.repeat(1001)}`)).toEqual([
      expect.stringMatching(/^too-large: .* 1,000 operators/),
    ]);
});
