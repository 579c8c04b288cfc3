import { expect, test } from 'vitest';
import { solve } from '@rat/core';
import { seeds } from './support/expect.js';
import { faultsOf } from './support/faults.js';
import { HARD_KINDS, hardModel } from './support/hard-models.js';

test.each(HARD_KINDS)('%s', (kind) => {
  const faults = seeds(40).flatMap((round) => {
    const seed = round * HARD_KINDS.length + HARD_KINDS.indexOf(kind);
    const hard = hardModel(seed);
    return faultsOf(hard, solve(hard.model)).map((fault) => `seed ${seed}: ${fault}`);
  });
  expect(faults).toEqual([]);
});
