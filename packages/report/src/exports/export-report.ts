import type { Report } from '../report.js';
import type { Export, ExportFormat } from './formats.js';

export function exportReport(format: ExportFormat, report: Report): Export {
  return { refusal: `${report.name} cannot be exported as ${format} yet.` };
}
