import { expect, test } from 'vitest';
import { decodeText, encodeText } from '../src/text.js';

const TEXT = 'café “x” €5\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', false, Buffer.from(TEXT)],
  ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', true, utf16(`\ufeff${TEXT}`)],
  ['utf-16le', false, utf16(TEXT)],
  ['utf-16be', true, utf16(`\ufeff${TEXT}`).swap16()],
  ['utf-16be', false, utf16(TEXT).swap16()],
  ['windows-1252', false, Buffer.from('caf\xe9 \x93x\x94 \x805\r\n', 'latin1')],
])('%s, with a byte-order mark: %s, is decoded and written back the same', (name, byteOrderMark, bytes) => {
  const decoded = decodeText(bytes);
  expect(decoded).toEqual({ text: TEXT, encoding: { name, byteOrderMark } });
  expect(encodeText(TEXT, decoded.encoding)).toEqual(new Uint8Array(bytes));
});

test('one Windows-1252 letter among UTF-8 spoils neither', () => {
  const bytes = Buffer.concat([Buffer.from('café 日本 caf'), Buffer.from([0xe9])]);
  expect(decodeText(bytes).text).toBe('café 日本 café');
});

test('Windows-1252 refuses a character that it does not have', () => {
  expect(encodeText('≤', { name: 'windows-1252', byteOrderMark: false })).toBeUndefined();
});

test('binary files are told from text with a stray control character', () => {
  expect(decodeText(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'))).toBeUndefined();
  expect(decodeText(new Uint8Array(100))).toBeUndefined();
  expect(decodeText(Buffer.from(`${'log '.repeat(50)}\x1b[31m\0`))).toBeDefined();
  expect(decodeText(new Uint8Array()).text).toBe('');
});
