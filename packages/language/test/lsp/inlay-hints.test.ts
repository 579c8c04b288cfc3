import { expect, test } from 'vitest';
import { fixture } from './fixture.js';

async function withHints(marked) {
  const { ask, ranges, edited } = fixture(marked);
  const hints = await ask('InlayHintProvider', 'getInlayHints', ranges[0] && { range: ranges[0] });
  return edited(
    hints.map(({ position, label }) => ({
      range: { start: position, end: position },
      newText: `‹${label}›`,
    })),
  );
}

// Halving a rate that decays at 1 a week takes ln 2 weeks.
const HINTED = `unit week
testTime <= 9
component os { failureRate = 1 }
component a {‹test for 0.693 weeks›
  growth exponential(rate: 8, decay: 1)
}
interaction a, os { growth exponential(rate: 1, decay: 0.1) }‹no testing›
application A { uses a, os failureRate <= 6‹binding› }
minimize testTime`;
const MODEL = HINTED.replace(/‹.*?›/g, '');

test('planned times and binding limits', async () => expect(await withHints(MODEL)).toBe(HINTED));

test('only in the range asked for', async () => {
  expect((await withHints(MODEL.replace(/application.*/, '«$&»'))).match(/‹.*?›/g)).toEqual(['‹binding›']);
});

test('dates, where there is a schedule', async () => {
  // Two half-lives are ten working days.
  const model =
    'component a { growth exponential(rate: 8/week, halfLife: 1 week) } start "2027-01-04" testTime <= 2 weeks';
  expect(await withHints(model)).toContain('}‹test for 2 weeks, 4 Jan to 15 Jan›');
});

test('none without a plan', async () => {
  for (const text of [MODEL.replace('<= 9', '<= 0.1'), `${MODEL} oops`])
    expect(await withHints(text)).toBe(text);
});
