import { exportReport } from '../src/index.js';
import { reportOf } from './models.js';

export const bodyOf = (report) => exportReport('html', report).text.split('<body>')[1];

export const wordsOf = (report) =>
  bodyOf(report)
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

/** The words of a model's stand-alone report. */
export const read = async (text, set) => wordsOf(await reportOf(text, set));
