import { CALENDAR } from './catalogue/calendar.js';
import { DATA } from './catalogue/data.js';
import type { Entry } from './catalogue/entry.js';
import { MEANING } from './catalogue/meaning.js';
import { OUTCOME } from './catalogue/outcome.js';
import { SYNTAX } from './catalogue/syntax.js';
import { VALUES } from './catalogue/values.js';
import { WARNINGS } from './catalogue/warnings.js';

/** By the heading under which docs/diagnostics.md lists them. */
export const SECTIONS = {
  Solving: OUTCOME,
  Syntax: SYNTAX,
  'Names and statements': MEANING,
  'Values and units': VALUES,
  'The calendar': CALENDAR,
  'Failure data': DATA,
  'Likely oversights': WARNINGS,
};

const ENTRIES = { ...OUTCOME, ...SYNTAX, ...MEANING, ...VALUES, ...CALENDAR, ...DATA, ...WARNINGS };

export type Code = keyof typeof ENTRIES;

export const CATALOGUE: Readonly<Record<Code, Entry>> = ENTRIES;
