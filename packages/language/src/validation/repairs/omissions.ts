import { FAMILIES, isFamilyName } from '@rat/core';
import { readName } from '../../syntax/names.js';
import { LINE_STARTS, OPENERS } from '../../syntax/places.js';
import { quoted } from '../../syntax/wording.js';
import type { Change, Reader, Repair } from './reader.js';
import { expectation } from './recovery.js';

const OMITTED = [
  ...[')', ']', ',', ':', '=', '{', '(', 'over', 'from', 'to', 'steps', '*'],
  ...['growth', 'param', 'component', 'application', 'team', 'data', 'uses', 'tests'],
];

export function* missingSign(reader: Reader): Iterable<Repair> {
  const { index, state, token } = reader;
  const previous = reader.at(index - 1);
  const isNameAfterName =
    /^(NAME|TEXT)$/.test(reader.readAs(index - 1)) &&
    !OPENERS.has(previous.image) &&
    reader.continuesLine(index);
  for (const text of OMITTED.filter((keyword) => state.keywords.has(keyword))) {
    if ((previous.image === text && text !== ')') || !isLikely(text, reader)) continue;
    const isWord = /^\w/.test(text);
    const place = isWord ? `before ${quoted(token.image)}` : `after ${quoted(previous.image)}`;
    yield {
      code: 'missing-sign',
      message: `${quoted(text)} is missing ${place}.`,
      span: isWord ? token : undefined,
      changes: [{ from: index, to: index, text }],
      title: `Add ${quoted(text)}`,
      isSure: text === ',' && isNameAfterName,
    };
  }
}

/** `exponential(5, 1)`, `fit("bugs.csv")` */
export function* unnamedArguments(reader: Reader): Iterable<Repair> {
  let open = reader.index - 1;
  while (open > reader.statementStart() && !/^[()]$/.test(reader.at(open).image)) open--;
  const callee = reader.at(open - 1).image;
  if (reader.at(open).image !== '(' || !(isFamilyName(callee) || callee === 'fit')) return;

  const names = isFamilyName(callee) ? [...FAMILIES[callee].signatures[0].arguments, 'elapsed'] : ['data'];
  const close = reader.find(open, ({ image }, index) => image === ')' || index > open + 40);
  const starts = reader.tokens
    .slice(open, close)
    .flatMap(({ image }, i) => (image === '(' || image === ',' ? [open + i + 1] : []));
  const given = starts.filter((start) => reader.at(start + 1).image === ':');
  const free = names.filter((name) => !given.some((start) => reader.at(start).image === name));
  const bare = starts.filter((start) => !given.includes(start));
  if (bare.length === 0 || bare.length > free.length) return;

  const changes: Change[] = bare.map((from, i) => ({ from, to: from, text: `${free[i]}:` }));
  yield {
    code: 'unnamed-argument',
    message: `Arguments are given by name, as in ${callee}(${names.filter((name) => name !== 'elapsed').join(': …, ')}: …).`,
    span: reader.spanOf(bare[0], close),
    changes,
    title: `Name ${bare.length > 1 ? 'them' : 'it'}: ${free.slice(0, bare.length).join(', ')}`,
  };
}

/** A value or a name left out. The keyword of the next line may have been taken for it. */
export function* missingPart(reader: Reader): Iterable<Repair> {
  for (const at of [reader.index, reader.index - 1, reader.index - 2]) {
    const state = reader.stateBefore(at);
    const { image } = reader.at(at);
    const fitsAsKeyword = OPENERS.has(image) || reader.state.keywords.has(image);
    if (!state?.terminals.has('NAME') || (at < reader.index && !fitsAsKeyword)) continue;
    const message = `Expected ${expectation(reader, at, state)} after ${quoted(reader.at(at - 1).image)}.`;
    const text = state.terminals.has('NUMBER') ? '1' : 'something';
    yield { code: 'missing-part', message, changes: [{ from: at, to: at, text }] };
  }
}

function isLikely(text: string, reader: Reader): boolean {
  const { index, token, state } = reader;
  switch (text) {
    case '{':
      return reader.nextBrace() === '}';
    case '(':
      return reader.at(index + 1).image === ':';
    case 'growth':
      return (
        isFamilyName(state.isBetweenStatements ? reader.at(index + 2).image : token.image) ||
        token.image === 'fit'
      );
    case 'param':
      return reader.at(index + 1).image === '=' && !LINE_STARTS.file.has(token.image);
    case 'component':
      return reader.at(index + 1).image === '{' && /^(growth|failureRate)$/.test(reader.at(index + 2).image);
    case 'application':
      return reader.at(index + 1).image === '{' && reader.at(index + 2).image === 'uses';
    case 'team':
    case 'data':
      return reader.at(index + 1).image === '{' && LINE_STARTS[text].has(reader.at(index + 2).image);
    case '*':
      return reader.continuesLine(index) && reader.declares(token.image, ['param']);
    case 'to':
      return reader.isIn('Sweep') && reader.continuesLine(index) && !OPENERS.has(token.image);
    case 'uses':
    case 'tests':
      return isComponent(reader);
    case ',':
      if (OPENERS.has(token.image))
        return (
          isComponent(reader) ||
          (isArgument(reader) && (reader.continuesLine(index) || reader.at(index + 1).image === ':'))
        );
      return reader.continuesLine(index) || isComponent(reader) || isArgument(reader);
    case ')':
    case ']':
      return true;
    default:
      return (
        reader.continuesLine(index) && token.image !== '(' && !(/^\w/.test(text) && OPENERS.has(token.image))
      );
  }
}

function isComponent(reader: Reader): boolean {
  return reader.declares(readName(reader.token.image), ['component']);
}

function isArgument({ state }: Reader): boolean {
  return state.keywords.has(')');
}
