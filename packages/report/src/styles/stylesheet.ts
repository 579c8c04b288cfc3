import answer from './answer.css?raw';
import charts from './charts.css?raw';
import controls from './controls.css?raw';
import layout from './layout.css?raw';
import notes from './notes.css?raw';
import print from './print.css?raw';
import schedule from './schedule.css?raw';
import tables from './tables.css?raw';
import theme from './theme.css?raw';

/** As text, since the report and the webview embed it under its hash. A browser hashes it with its line ends as LF. */
export const STYLESHEET = [theme, layout, answer, notes, tables, charts, schedule, controls, print]
  .join('')
  .replaceAll('\r\n', '\n');
