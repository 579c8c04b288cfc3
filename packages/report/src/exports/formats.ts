export const EXPORT_FORMATS = {
  html: { label: 'HTML report', extension: 'html' },
  csv: { label: 'CSV', extension: 'csv' },
  ampl: { label: 'AMPL model', extension: 'mod' },
  nl: { label: 'AMPL .nl', extension: 'nl' },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export type Export =
  /** `text` is to be written as UTF-8, unchanged. Each warning names something that the format cannot express. */
  | { readonly text: string; readonly warnings: readonly string[] }
  /** A sentence that says why there is nothing to write. */
  | { readonly refusal: string };
