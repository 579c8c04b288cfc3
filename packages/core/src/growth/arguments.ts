import type { Argument } from './family.js';

export const rate: Argument = {
  dimension: 'rate',
  doc: 'The failure rate before any testing.',
  mayBeZero: true,
};

export const faults: Argument = {
  dimension: 'number',
  doc: 'The faults that endless testing would find, counted from its very start.',
  mayBeZero: true,
};

export const decay: Argument = { dimension: 'rate', doc: 'How fast testing finds each remaining fault.' };

export const ELAPSED: Argument = {
  dimension: 'time',
  doc: 'The testing already done. Default 0.',
  mayBeZero: true,
};
