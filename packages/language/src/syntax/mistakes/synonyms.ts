/** Words that people write for a keyword, from other languages or from plain English; in lower case. */
const OTHER_WORDS = {
  model: ['title', 'name', 'system', 'project'],
  unit: ['units', 'timeunit'],
  param: ['parameter', 'let', 'const', 'var', 'val', 'set', 'def', 'define', 'constant'],
  component: ['module', 'comp', 'service', 'class', 'struct', 'subsystem'],
  application: ['app', 'program', 'product'],
  growth: ['growthmodel', 'curve', 'srgm'],
  uses: ['using', 'components', 'requires', 'needs', 'contains', 'includes', 'import', 'dependson'],
  frequency: ['freq', 'usage'],
  failureRate: ['rate', 'lambda', 'λ', 'failures', 'failureintensity', 'target'],
  testTime: ['time', 'budget', 'testing', 'testingtime', 'effort', 'cost', 'totaltime'],
  mtbf: ['mttf'],
  minimize: ['min', 'objective', 'goal', 'optimize', 'optimise'],
  over: ['for', 'in', 'during', 'within', 'at', '@'],
  to: ['until', 'through', '-', '..', '...'],
  from: ['in', '='],
  steps: ['points'],
  log: ['logarithmic', 'geometric'],
  per: ['a', 'each', 'every'],
  '%': ['percent', 'pct'],
  ',': ['and', 'with', 'x'],
};

export function keywordsMeantBy(word: string): string[] {
  return Object.entries(OTHER_WORDS).flatMap(([keyword, words]) => (words.includes(word) ? [keyword] : []));
}
