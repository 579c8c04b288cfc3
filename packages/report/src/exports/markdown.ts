import { counted, formatChance, formatRate, formatTime, type Diagnostic, type Model } from '@rat/core';
import {
  datesOf,
  descending,
  errorsOf,
  firstWeekOf,
  formatDayRange,
  formatLine,
  formatParam,
  headlineText,
  limitInWords,
  nearestOf,
  outlookOf,
  plannedFigures,
  plannedInWords,
  summaryOf,
  taskInWords,
  type Figures,
} from '@rat/presenter';
import type { Report } from '../report.js';
import { onOneLine } from './names.js';

/** A comment on a pull request is read at a glance, and has a limit on its length. */
const MOST_ROWS = 25;

/** A summary for a pull request or a ticket, in GitHub's Markdown. */
export function markdownText({ name, analysis }: Report, model: Model): string {
  const figures = plannedFigures(analysis);
  const { badge, headline, keyFigures, risk, warnings } = summaryOf(analysis, figures);
  const nearest = nearestOf(analysis);
  const changed = analysis.params.filter(({ value, written }) => value !== written);
  const blocks = [
    `## ${text(`${model.title ?? name}: ${headlineText(headline)}`)}`,
    `**${text(badge.label)}.** ${text(headline.detail)}`,
    list([
      ...keyFigures.map(({ title, value, note }) => `${title}: ${value} (${note})`),
      ...(risk ? [`Largest risk: ${risk.text}`] : []),
      ...changed.map((param) => `What if ${param.name} is ${formatParam(param, param.value, model.unit)}`),
      ...errorsOf(analysis.diagnostics).map(located),
    ]),
    ...(figures ? [sourceTable(figures), limitTable(figures), ...scheduleBlocks(figures)] : []),
    ...(nearest ? ['### The nearest plan', text(nearest.caveat), sourceTable(nearest.figures)] : []),
    ...(warnings.length > 0 ? ['### Warnings', list(warnings.map(located))] : []),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function sourceTable(figures: Figures): string {
  const { unit } = figures.model;
  const rows = descending(figures.sources, ({ testTime }) => testTime).map((source) => {
    const dates = datesOf(figures, source.index);
    return [
      source.name,
      source.testTime > 0 ? formatTime(source.testTime, unit, 3) : 'none',
      dates && formatDayRange(dates),
      formatRate(source.initialRate, unit, 3),
      formatRate(source.failureRate, unit, 3),
    ];
  });
  return table(['Component', 'Testing', 'Dates', 'Rate today', 'Rate after'], rows);
}

function limitTable({ model, limits }: Figures): string {
  const rows = descending(limits, ({ chance = 1 }) => -chance).map((limit) => [
    limit.name,
    limitInWords(model, limit),
    plannedInWords(model, limit),
    limit.chance === undefined ? undefined : formatChance(limit.chance),
  ]);
  return table(['For', 'Limit', 'Planned', 'Chance'], rows);
}

function scheduleBlocks(figures: Figures): string[] {
  const tasks = firstWeekOf(figures).map(taskInWords);
  return tasks.length > 0 ? [list(outlookOf(figures)), '### The first week', list(tasks)] : [];
}

function located({ message, range, file }: Diagnostic): string {
  return `${message} (${formatLine({ line: range.start.line + 1, file })})`;
}

/** Columns with nothing in them are left out. */
function table(headings: readonly string[], rows: readonly (readonly (string | undefined)[])[]): string {
  if (rows.length === 0) return '';
  const columns = [...headings.keys()].filter((column) => rows.some((row) => row[column] !== undefined));
  const line = (cells: readonly (string | undefined)[]): string =>
    `| ${columns.map((column) => text(cells[column] ?? '')).join(' | ')} |`;
  const lines = [line(headings), `|${'---|'.repeat(columns.length)}`, ...rows.slice(0, MOST_ROWS).map(line)];
  return lines.join('\n') + leftOut(rows);
}

function list(items: readonly string[]): string {
  const lines = items.slice(0, MOST_ROWS).map((item) => `- ${text(item)}`);
  return lines.join('\n') + leftOut(items);
}

function leftOut({ length }: readonly unknown[]): string {
  return length > MOST_ROWS ? `\n\nThe HTML report has ${counted(length - MOST_ROWS, 'more row')}.` : '';
}

/** Escapes markup. Hosts also link addresses, @names, #numbers and :emoji: in plain text, which a word joiner stops. */
function text(words: string): string {
  return onOneLine(words)
    .trim()
    .replace(/[\\`*_[\]<>|~&#$]|^[-+]|(?<=^\d+)[.)](?= |$)/g, '\\$&')
    .replace(/[@#:](?=\S)|www(?=\.)/gi, '$&&#8288;');
}
