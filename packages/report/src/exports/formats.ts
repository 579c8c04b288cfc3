/** `contents` goes into a default file name, `shop-plan.csv`, so that it is never the name of the model's data. */
export const EXPORT_FORMATS = {
  html: { label: 'HTML report', extension: 'html', contents: 'report' },
  csv: { label: 'CSV', extension: 'csv', contents: 'plan' },
  markdown: { label: 'Markdown summary', extension: 'md', contents: 'summary' },
  ics: { label: 'iCalendar', extension: 'ics', contents: 'schedule' },
  mermaid: { label: 'Mermaid gantt', extension: 'mmd', contents: 'schedule' },
  ampl: { label: 'AMPL model', extension: 'mod', contents: 'problem' },
  nl: { label: 'AMPL .nl', extension: 'nl', contents: 'problem' },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export type Export =
  /** `text` is to be written as UTF-8, unchanged. Each warning names something that the format cannot express. */
  | { readonly text: string; readonly warnings: readonly string[] }
  /** A sentence that says why there is nothing to write. */
  | { readonly refusal: string };
