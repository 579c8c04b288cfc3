import { expect, test } from 'vitest';
import { fixture, URI_OF_MODEL } from './fixture.js';

async function actionsIn(marked) {
  const { ask, ranges, edited } = fixture(marked);
  return (await ask('CodeActionProvider', 'getCodeActions', { range: ranges[0] })).map((action) => ({
    ...action,
    fixed: edited(action.edit.changes[URI_OF_MODEL]),
  }));
}

test('a fix is offered anywhere on its line, and on no other', async () => {
  expect(await actionsIn('«»component a { failureRate = 1 }\nminimise testTime')).toEqual([]);
  expect(await actionsIn('component a { failureRate = 1 }\nminimise testTime«»')).toMatchObject([
    { kind: 'quickfix', isPreferred: true, fixed: 'component a { failureRate = 1 }\nminimize testTime' },
  ]);
});

test('a fix that several limits share is offered once, for all of them', async () => {
  const actions = await actionsIn(`«
    component a { growth exponential(rate: 8, decay: 1) }
    component b { growth exponential(rate: 8, decay: 1) }
    application A { uses a failureRate <= 4 }
    application B { uses b failureRate <= 4 }
    testTime <= 1 minimize testTime»`);
  expect(new Set(actions.map(({ fixed }) => fixed)).size).toBe(actions.length);
  expect(actions.some(({ diagnostics }) => diagnostics.length > 1)).toBe(true);
});
