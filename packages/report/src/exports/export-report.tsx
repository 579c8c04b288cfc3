import { planOf, type Model, type Outcome } from '@rat/core';
import { htmlDocument } from '../html-document.js';
import { Page } from '../page/page.js';
import type { Report } from '../report.js';
import { amplText } from './ampl.js';
import { csvText } from './csv.js';
import type { Export, ExportFormat } from './formats.js';
import { nlText } from './nl.js';
import { programOf, programWarnings } from './program.js';

export function exportReport(format: ExportFormat, report: Report): Export {
  const { model, outcome } = report.analysis;
  if (!model || !outcome) return { refusal: `${report.name} has errors. Mend them, then export it.` };
  switch (format) {
    case 'html':
      return { text: htmlDocument(model.title ?? report.name, <Page report={report} />), warnings: [] };
    case 'csv':
      return exportPlan(report.name, model, outcome);
    case 'ampl':
    case 'nl':
      return exportProblem(format, model, report);
  }
}

function exportPlan(name: string, model: Model, outcome: Outcome): Export {
  const plan = planOf(outcome);
  if (!plan) return { refusal: `${name} has no plan to write as CSV. The HTML report says why.` };
  const warnings =
    outcome.status === 'optimal' ? [] : ['This plan meets every limit, but is not proven the best.'];
  return { text: csvText(model, plan), warnings };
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
