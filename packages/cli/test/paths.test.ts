import { pathInModel } from '@rat/files';
import { posix, win32 } from 'node:path';
import { expect, it } from 'vitest';
import { globOf } from '../src/wildcards.js';

it.each([
  ['*.rat', '.', '*.rat'],
  ['C:\\Program Files (x86)\\plans\\*.rat', 'C:\\Program Files (x86)\\plans\\', '*.rat'],
  ['\\\\server\\share\\**\\v(2)-?.rat', '\\\\server\\share\\', '**/v\\(2\\)-?.rat'],
  ['..\\plans/2.*\\shop.rat', '..\\plans/', '2.*/shop.rat'],
])('on Windows, %s is a search of %s', (path, folder, pattern) => {
  expect(globOf(path, win32)).toEqual({ folder, pattern });
});

it('elsewhere, a backslash is part of a name', () => {
  expect(globOf('a\\*.rat', posix)).toEqual({ folder: '.', pattern: 'a\\\\*.rat' });
});

it.each([
  ['c:\\Shop\\Plans\\data\\bugs.csv', 'data/bugs.csv'],
  ['C:\\shop\\exports\\bugs.csv', '../exports/bugs.csv'],
  ['C:\\Users\\bugs.csv', 'C:/Users/bugs.csv'],
  ['D:\\bugs.csv', 'D:/bugs.csv'],
  ['\\\\server\\share\\bugs.csv', '//server/share/bugs.csv'],
])('a model in C:\\shop\\plans names %s as %s', (file, path) => {
  expect(pathInModel('C:\\shop\\plans', file, win32)).toBe(path);
});
