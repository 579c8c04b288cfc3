export const CATALOGUE: Record<string, { severity: 'error' | 'warning' }> = {
  'unexpected-text': { severity: 'error' },
  'too-large': { severity: 'error' },
};
export type Code = string;
