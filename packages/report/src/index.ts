export { exportReport } from './exports/export-report.js';
export { EXPORT_FORMATS, type Export, type ExportFormat } from './exports/formats.js';
export { webviewHtml } from './html-document.js';
export type * from './messages.js';
export type { Report } from './report.js';
