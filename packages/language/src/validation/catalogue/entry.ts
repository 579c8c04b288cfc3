export interface Entry {
  readonly severity: 'error' | 'warning' | 'info';
  /** Markdown. */
  readonly docs: string;
  /** A model that yields the diagnostic. Absent only where no short file can. */
  readonly example?: string;
}

export function error(docs: string, ...example: string[]): Entry {
  return { severity: 'error', docs, ...(example.length > 0 && { example: example.join('\n') }) };
}

export function warning(docs: string, ...example: string[]): Entry {
  return { ...error(docs, ...example), severity: 'warning' };
}

export function info(docs: string, ...example: string[]): Entry {
  return { ...error(docs, ...example), severity: 'info' };
}

/** Lines that many examples share. */
export const API = 'component api { growth exponential(rate: 10, decay: 1) }';
export const DB = 'component db { growth exponential(rate: 4, decay: 2) }';
export const TARGET = 'failureRate <= 1';
