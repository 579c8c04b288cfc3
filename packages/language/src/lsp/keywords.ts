import type { RatKeywordNames } from '../generated/ast.js';
import { FIT_OPTIONS } from '../model/data-exports.js';
import type { Place } from '../syntax/places.js';

export interface Keyword {
  /** Markdown. */
  readonly doc: string;
  /** What follows the word when it is completed, in snippet syntax. */
  readonly rest?: string;
  /** Whether there is more to suggest where the snippet leaves the cursor. */
  readonly leadsOn?: true;
}

/** The keywords that are no signs. */
type Word = Exclude<
  RatKeywordNames,
  '{' | '}' | '(' | ')' | '[' | ']' | ',' | ':' | '+' | '-' | '*' | '/' | '%' | '<=' | '>=' | '='
>;

const CURVE = 'exponential(rate: ${2:4/week} to ${3:8/week}, halfLife: ${4:1 week} to ${5:3 weeks})';
const DATE = ' "${1:YYYY-MM-DD}"';

const HOW_TO_ESTIMATE =
  'For `rate`, count the bugs found in its last week of testing. For `halfLife`, ask how long testing took to halve that number in the last release. Give each as a range that you are 90% sure of.';

const KEYWORDS: Readonly<Record<Word, Keyword>> = {
  model: { doc: 'The title shown above the results.', rest: ' "${1:Title}"' },
  unit: {
    doc: 'The unit of results, and of every time and rate written without one.',
    rest: ' $0',
    leadsOn: true,
  },
  param: {
    doc: 'A named value, usable wherever a value stands. It may be a date, or arithmetic with `+ - * /`. A plain value gets a slider in the results, and can be swept.',
    rest: ' ${1:name} = ${2:1}',
  },
  growth: { doc: 'A named growth model, for components to share.', rest: ' ${1:Name} = $0' },
  component: {
    doc: `A part of the system. With \`growth\`, testing lowers its failure rate; with \`failureRate =\`, the rate is constant.\n\n${HOW_TO_ESTIMATE}`,
    rest: ` \${1:name} {\n\tgrowth ${CURVE}\n}`,
  },
  interaction: {
    doc: 'Failures that arise between two components. They count in each application that uses both.',
    rest: ' $1, $2 {\n\tfailureRate = ${3:0.1}\n}',
    leadsOn: true,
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
  uses: { doc: 'The components that this application is built from.', rest: ' $0', leadsOn: true },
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
    doc: 'The goal: `testTime` for the least testing that meets the targets, `failureRate` for the best system within the budgets, `finish` for the earliest date.',
    rest: ' ${1|testTime,failureRate,finish|}',
  },
  confidence: {
    doc: 'Plans so that each rate limit holds with this probability, given the uncertainty of the fits and ranges. From 50% to 99.9%.',
    rest: ' ${1:90}%',
  },
  sweep: {
    doc: 'Solves the model at a series of values of a param.',
    rest: ' $1 from ${2:1} to ${3:10} steps ${4:10}',
    leadsOn: true,
  },
  from: { doc: "The sweep's first value.", rest: ' $0' },
  to: {
    doc: 'Joins the two ends of a sweep, of a stretch of days, or of an estimate. `1 week to 3 weeks` says that you are 90% sure of a value in between.',
    rest: ' $0',
  },
  steps: { doc: 'How many values the sweep takes, both ends included.', rest: ' ${1:10}' },
  log: { doc: "Spaces the sweep's values by equal ratios instead of equal differences." },
  fit: {
    doc: 'A forecast from failure data: a `data` declaration, or the path of a file. The plan goes on from where the data ends.',
    rest: '(data: "$1")',
  },
  per: { doc: 'Makes a rate: `5 per year` is `5/year`.', rest: ' $0' },
  FIT: { doc: 'Failures in time: one FIT is one failure in 10⁹ hours.' },
  import: {
    doc: "Takes in another file's declarations, as if they were written here. The path starts at this file's folder.",
    rest: ' "$1"',
    leadsOn: true,
  },
  availability: {
    doc: 'The share of time in which service is up, given the failure rates and each `recovery` time. 99.9% allows 44 minutes of downtime a month.',
    rest: ' >= ${1:99.9}%',
  },
  recovery: {
    doc: 'The mean time to restore service after a failure that is not covered. Take it from past incidents. At the top level it is the default.',
    rest: ' ${1:30 min}',
  },

  start: { doc: 'The first day of testing. With it, the plan becomes a schedule with dates.', rest: DATE },
  deadline: {
    doc: 'The last day on which testing may go on: a date, or a time from the `start`.',
    rest: DATE,
  },
  closed: {
    doc: 'Days off, for all or for one team: dates, and stretches such as `"2027-02-15" to "2027-02-19"`.',
    rest: DATE,
  },
  workday: {
    doc: 'The testing time that one tester gives in a working day. Default: a fifth of a week.',
    rest: ' ${1:8 h}',
  },
  finish: {
    doc: 'The last day of testing. `minimize finish` finds the earliest on which every limit is met.',
  },
  team: {
    doc: 'Testers who share a calendar. By default they test every component, Monday to Friday.',
    rest: ' ${1:QA} {\n\ttesters ${2:2}\n}',
  },
  testers: { doc: 'How many testers there are.', rest: ' ${1:2}' },
  tests: { doc: 'The components that this team can test. Default: all.', rest: ' $0', leadsOn: true },
  workdays: {
    doc: 'The days of the week on which this team works. Default: `mon to fri`.',
    rest: ' ${1:mon} to ${2:fri}',
  },
  ready: { doc: 'The first day on which it can be tested. Default: the `start`.', rest: DATE },

  data: {
    doc: 'An export of bugs or a failure log, and the rows to take from it, for each `fit` that names it.',
    rest: ' ${1:bugs} {\n\tfile "$2"\n}',
  },
  file: {
    doc: 'The files of one export, from the folder of this file. A bug whose key repeats counts once.',
    rest: ' "$1"',
    leadsOn: true,
  },
  since: { doc: 'Where the data begins and the clock starts: the first day, or a time.', rest: DATE },
  until: { doc: 'Where the data ends: the last day, a time or a param.', rest: DATE },
  only: {
    doc: 'Keeps the rows that have one of these values in the column, such as those of one release. `*` stands for any text.',
    rest: ' $1 = "$2"',
    leadsOn: true,
  },
  except: {
    doc: 'Drops the rows that have one of these values in the column, such as duplicates. `*` stands for any text.',
    rest: ' $1 = "$2"',
    leadsOn: true,
  },
  column: {
    doc: 'Says what a column is, where that is not detected or is detected wrongly.',
    rest: ' $1 = "$2"',
    leadsOn: true,
  },
  sheet: { doc: FIT_OPTIONS.sheet, rest: ' "$1"' },
  layout: { doc: FIT_OPTIONS.layout, rest: ' $0', leadsOn: true },
  dates: { doc: FIT_OPTIONS.dates, rest: ' $0', leadsOn: true },
};

/** Some keywords mean something else in a body. A source is a component or an interaction. */
const BY_PLACE: Readonly<Record<Place, Partial<Record<Word, Keyword>>>> = {
  file: {},
  team: {},
  data: { unit: { doc: FIT_OPTIONS.unit, rest: ' $0', leadsOn: true } },
  source: {
    testers: { doc: 'How many can test it at once. Default 1.', rest: ' <= ${1:2}' },
    growth: {
      doc: `How its failure rate falls with testing: a family with its arguments, a \`fit\` to data, or a named growth model.\n\n${HOW_TO_ESTIMATE}`,
      rest: ' $0',
      leadsOn: true,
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

/** The place inside the body of a statement that begins with the keyword. */
export function placeInside(keyword: string): Place {
  return keyword === 'application' || keyword === 'team' || keyword === 'data' ? keyword : 'source';
}

function isWord(word: string): word is Word {
  return Object.hasOwn(KEYWORDS, word);
}
