import { expect, test } from 'vitest';
import { countsOf, lines, read, refusal, timesOf } from './support.js';

const ofA = (text) => read(lines(text), { component: 'a' });

test('component picks the rows of a table of counts', () => {
  expect(ofA('Component,T,FC|a,1,5|b,1,9|a,2,3|b,2,8').history).toEqual(countsOf([5, 3]));
});

test.each([
  'IF,Module|5,a|3,b|10,a|72,b',
  'FT,Module|5,a|8,b|18,a|90,b',
  'IF,FT,Module|5,5,a|13,18,a|72,90,b',
])('in a shared log, the failures of the others are time without one: %s', (text) => {
  const { history, description } = ofA(text);
  expect(history).toEqual(timesOf([5, 18], 90));
  expect(description).toContain('share one clock');
});

test.each(['IF,Module|8,b|82,b|5,a|13,a', 'FT,Module|8,b|90,b|5,a|18,a'])(
  'logs that follow one another have a clock each: %s',
  (text) => expect(ofA(text).history).toEqual(timesOf([5, 18])),
);

test.each([
  ['Week,Component,Bugs|23,a,5|23,b,1|24,a,3|24,b,0', [1, 2]],
  ['Hours,Component,Bugs|10,a,5|10,b,1|30,a,3|30,b,0', [10, 30]],
])('counts of one interval are added up: %s', (text, ends) => {
  expect(read(lines(text)).history).toMatchObject({ ends, counts: [6, 3] });
});

test.each([
  'Week,Component,Total bugs|1,a,5|1,b,6|2,a,7|2,b,9',
  'Week,Component,Bugs|1,a,5|2,a,3|1,b,6|2,b,1',
])('series that cannot be added up ask for a component: %s', (text) =>
  expect(refusal(lines(text)).remedy).toEqual({ option: 'component', choices: ['a', 'b'] }),
);

test('rows that name no component are not left out silently', () => {
  expect(ofA('Component,T,FC|a,1,5|,2,3|b,1,9|,2,8').description).toContain('naming no component: 2 rows');
});
