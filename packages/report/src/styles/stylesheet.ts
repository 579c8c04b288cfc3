import answer from './answer.css?raw' with { type: 'text' };
import charts from './charts.css?raw' with { type: 'text' };
import controls from './controls.css?raw' with { type: 'text' };
import layout from './layout.css?raw' with { type: 'text' };
import notes from './notes.css?raw' with { type: 'text' };
import print from './print.css?raw' with { type: 'text' };
import schedule from './schedule.css?raw' with { type: 'text' };
import tables from './tables.css?raw' with { type: 'text' };
import theme from './theme.css?raw' with { type: 'text' };

/** As text, since the report and the webview embed it under its hash. A browser hashes it with its line ends as LF. */
export const STYLESHEET = [theme, layout, answer, notes, tables, charts, schedule, controls, print]
  .join('')
  .replaceAll('\r\n', '\n');
