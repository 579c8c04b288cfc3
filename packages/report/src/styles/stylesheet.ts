import { ANSWER } from './answer.js';
import { CHARTS } from './charts.js';
import { CONTROLS } from './controls.js';
import { LAYOUT } from './layout.js';
import { NOTES } from './notes.js';
import { PRINT } from './print.js';
import { TABLES } from './tables.js';
import { THEME } from './theme.js';

/** Text, not a file, so that the report and the webview can embed it with no help from a bundler. */
export const STYLESHEET = [THEME, LAYOUT, ANSWER, NOTES, TABLES, CHARTS, CONTROLS, PRINT].join('');
