import { planOf, type Model, type Outcome } from '@rat/core';
import { htmlDocument } from '../html-document.js';
import { Page } from '../page/page.js';
import type { Report } from '../report.js';
import { amplText } from './ampl.js';
import { csvText } from './csv.js';
import { EXPORT_FORMATS, type Export, type ExportFormat } from './formats.js';
import { icalendarText } from './icalendar.js';
import { markdownText } from './markdown.js';
import { mermaidText } from './mermaid.js';
import { nlText } from './nl.js';
import { programOf, programWarnings } from './program.js';
import { timetableOf } from './timetable.js';

export function exportReport(format: ExportFormat, report: Report): Export {
  const { model, outcome } = report.analysis;
  if (!model || !outcome) return { refusal: `${report.name} has errors. Mend them, then export it.` };
  switch (format) {
    case 'html':
      return { text: htmlDocument(model.title ?? report.name, <Page report={report} />), warnings: [] };
    case 'markdown':
      return { text: markdownText(report, model), warnings: [] };
    case 'csv':
    case 'ics':
    case 'mermaid':
      return exportPlan(format, report.name, model, outcome);
    case 'ampl':
    case 'nl':
      return exportProblem(format, model, report);
  }
}

function exportPlan(format: 'csv' | 'ics' | 'mermaid', name: string, model: Model, outcome: Outcome): Export {
  const plan = planOf(outcome);
  const { label } = EXPORT_FORMATS[format];
  if (!plan) return { refusal: `${name} has no plan to write as ${label}. The HTML report says why.` };
  const warnings =
    outcome.status === 'optimal' ? [] : ['This plan meets every limit, but is not proven the best.'];
  if (format === 'csv') return { text: csvText(model, plan), warnings };

  if (!model.calendar || !plan.schedule) {
    return {
      refusal: `${name} has no schedule to write as ${label}. Give it a first day, as in: start "2027-01-04"`,
    };
  }
  const timetable = timetableOf(model.title ?? name, model, model.calendar, plan.schedule);
  return { text: format === 'ics' ? icalendarText(timetable) : mermaidText(timetable), warnings };
}

function exportProblem(format: 'ampl' | 'nl', model: Model, { name, analysis }: Report): Export {
  const program = programOf(model, planOf(analysis.outcome));
  if (program.variables.length === 0) {
    return { refusal: `Every rate in ${name} is constant, so a solver would have nothing to choose.` };
  }
  const warnings = programWarnings(model, program);
  const text =
    format === 'nl' ? nlText(program) : amplText(model, program, { name, params: analysis.params, warnings });
  return { text, warnings };
}
