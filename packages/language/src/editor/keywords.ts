import type { RatKeywordNames } from '../generated/ast.js';

export interface Keyword {
  /** Markdown. */
  readonly doc: string;
  /** What follows the word when it is completed, in snippet syntax. */
  readonly rest?: string;
}

/** Some keywords mean something else in a body. A source is a component or an interaction. */
export type Place = 'top' | 'source' | 'application';

type Word = Exclude<RatKeywordNames, '{' | '}' | '(' | ')' | ',' | ':' | '/' | '%' | '<=' | '>=' | '='>;

const CURVE = 'exponential(rate: ${2:10}, decay: ${3:1})';

const KEYWORDS: Readonly<Record<Word, Keyword>> = {
  model: { doc: 'The title shown above the results.', rest: ' "${1:Title}"' },
  unit: { doc: 'The unit of results, and of every time and rate written without one.', rest: ' $0' },
  param: {
    doc: 'A named value, usable wherever a value stands. It gets a slider in the results, and can be swept.',
    rest: ' ${1:name} = ${2:1}',
  },
  growth: { doc: 'A named growth model, for components to share.', rest: ' ${1:Name} = $0' },
  component: {
    doc: 'A part of the system. With `growth`, testing lowers its failure rate; with `failureRate =`, the rate is constant.',
    rest: ` \${1:name} {\n\tgrowth ${CURVE}\n}`,
  },
  interaction: {
    doc: 'Failures that arise between two components. They count in each application that uses both.',
    rest: ' $1, $2 {\n\tfailureRate = ${3:0.1}\n}',
  },
  application: {
    doc: 'A set of components that run together, with its own targets and budget.',
    rest: ' ${1:name} {\n\tuses $2\n\tfailureRate <= ${3:1}\n}',
  },
  coverage: {
    doc: 'The share of its failures that the system tolerates, from 0 to 100%. Default 0.',
    rest: ' ${1:90}%',
  },
  cost: { doc: 'What its testing time counts for under `minimize testTime`. Default 1.', rest: ' ${1:1}' },
  weight: { doc: "What its failure rate counts for in the system's rate. Default 1.", rest: ' ${1:1}' },
  uses: { doc: 'The components that this application is built from.', rest: ' $0' },
  frequency: {
    doc: "How much this application runs, relative to the others. It weighs the system's rate. Give one to every application or to none.",
    rest: ' ${1:1}',
  },
  testTime: { doc: 'The testing time of all components and interactions together.', rest: ' <= $0' },
  failureRate: {
    doc: "The system's failure rate: every component's and interaction's, after coverage, weighted by `weight` and by use.",
    rest: ' <= $0',
  },
  reliability: {
    doc: 'The chance of no failure over a stretch of time. `reliability >= R over T` is `failureRate <= −ln(R) / T`.',
    rest: ' >= ${1:99}% over $0',
  },
  over: { doc: 'The stretch of time for which the reliability is to hold.', rest: ' $0' },
  mtbf: { doc: 'The mean time between failures. `mtbf >= T` is `failureRate <= 1 / T`.', rest: ' >= $0' },
  minimize: {
    doc: 'The goal: `testTime` for the least testing that meets the targets, `failureRate` for the best system within the budgets.',
    rest: ' ${1|testTime,failureRate|}',
  },
  confidence: {
    doc: 'Plans so that each rate limit holds with this probability, given the uncertainty of the fits. From 50% to 99.9%.',
    rest: ' ${1:90}%',
  },
  sweep: {
    doc: 'Solves the model at a series of values of a param.',
    rest: ' $1 from ${2:1} to ${3:10} steps ${4:10}',
  },
  from: { doc: "The sweep's first value.", rest: ' $0' },
  to: { doc: "The sweep's last value.", rest: ' $0' },
  steps: { doc: 'How many values the sweep takes, both ends included.', rest: ' ${1:10}' },
  log: { doc: "Spaces the sweep's values by equal ratios instead of equal differences." },
  fit: {
    doc: 'A growth model fitted to a file of failure data. The plan goes on from where the data ends.',
    rest: '(data: "$1")',
  },
  per: { doc: 'Makes a rate: `5 per year` is `5/year`.', rest: ' $0' },
  FIT: { doc: 'Failures in time: one FIT is one failure in 10⁹ hours.' },
};

const BY_PLACE: Readonly<Record<Place, Partial<Record<Word, Keyword>>>> = {
  top: {},
  source: {
    growth: {
      doc: 'How its failure rate falls with testing: a family with its arguments, a `fit` to data, or a named growth model.',
      rest: ' $0',
    },
    testTime: {
      doc: 'Its own testing time: at most (`<=`), at least (`>=`) or exactly (`=`).',
      rest: ' ${1|<=,>=,=|} $0',
    },
    failureRate: {
      doc: 'Its own failure rate, before coverage. `<=` sets a limit; `=` gives a constant rate that testing does not change.',
      rest: ' ${1|=,<=|} $0',
    },
  },
  application: {
    testTime: {
      doc: "The testing time of this application's components and interactions together.",
      rest: ' <= $0',
    },
    failureRate: {
      doc: "This application's failure rate: the sum over its components and interactions, after coverage.",
      rest: ' <= $0',
    },
  },
};

export function keywordAt(place: Place, word: string): Keyword | undefined {
  return isWord(word) ? (BY_PLACE[place][word] ?? KEYWORDS[word]) : undefined;
}

function isWord(word: string): word is Word {
  return Object.hasOwn(KEYWORDS, word);
}
