import { detectAll } from 'jschardet';
import { decodeText, looksBinary } from '../../text.js';

/** The detector's names, and TextDecoder's. */
const LATIN = {
  'Windows-1250': 'windows-1250',
  'Windows-1254': 'windows-1254',
  'Windows-1257': 'windows-1257',
};
const OTHER_SCRIPTS = {
  'Windows-1251': 'windows-1251',
  'KOI8-R': 'koi8-r',
  IBM866: 'ibm866',
  'Windows-1253': 'windows-1253',
  'Windows-1255': 'windows-1255',
  'Windows-1256': 'windows-1256',
  CP874: 'windows-874',
  CP932: 'shift_jis',
  'EUC-JP': 'euc-jp',
  GB18030: 'gb18030',
  Big5: 'big5',
  CP949: 'euc-kr',
};
const WESTERN = 'Windows-1252';

/** A few accented letters fit any Latin code page, and Windows-1252 is by far the commonest. */
const ODDS_AGAINST_WESTERN = 3;

const SAMPLE_WORDS = 2000;

/** The share of a sample that may be other than letters, as where a word was cut in two. */
const MOST_STRAYS = 0.1;

/** Text in Unicode or in a legacy code page, which is then named. Undefined where the bytes are not text. */
export function decodeExport(bytes: Uint8Array): { text: string; codePage?: string } | undefined {
  const decoded = decodeText(bytes);
  if (decoded && decoded.encoding.name !== 'windows-1252') return decoded;
  const codePage = guessCodePage(wordsBeyondAscii(bytes));
  if (codePage === undefined) return decoded;
  const text = new TextDecoder(codePage).decode(bytes);
  return looksBinary(text) ? undefined : { text, codePage };
}

/** Undefined for Windows-1252. `words` has one character for each byte. */
function guessCodePage(words: string): string | undefined {
  if (words === '') return undefined;
  // Accents stand alone among plain letters. The letters of other scripts stand together.
  const lengthOf = (pattern: RegExp): number => words.match(pattern)?.join('').length ?? 0;
  const isOtherScript = 2 * lengthOf(/[\x80-\xff](?:[@-~]?[\x80-\xff])+/g) > lengthOf(/[@-\xff]+/g);
  const labels: Readonly<Record<string, string | undefined>> = isOtherScript ? OTHER_SCRIPTS : LATIN;
  const guesses = detectAll(words, {
    detectEncodings: [WESTERN, ...Object.keys(labels)],
    minimumThreshold: 0,
  });
  const western = guesses.find(({ encoding }) => encoding === WESTERN)?.confidence ?? 0;
  // No Western word has such a sign between its letters, where Polish has ł, ą, ż and ś.
  const odds = /[a-z][³¹¿¾][a-z]/i.test(words) ? 0 : ODDS_AGAINST_WESTERN;
  const best = guesses.find(({ encoding }) => readsAsWords(words, labels[encoding ?? '']));
  return best && best.confidence > odds * western ? labels[best.encoding ?? ''] : undefined;
}

/** On a few words the detector errs. A wrong code page then shows parts of boxes, or Chinese characters amid Korean. */
function readsAsWords(words: string, codePage: string | undefined): boolean {
  if (codePage === undefined) return false;
  const text = new TextDecoder(codePage).decode(Uint8Array.from(words, (byte) => byte.charCodeAt(0)));
  const strays = codePage === 'euc-kr' ? /[\p{sc=Han}\p{Co}\ufffd]/gu : /[\u2500-\u259f\p{Co}\ufffd]/gu;
  return (text.match(strays)?.length ?? 0) <= MOST_STRAYS * text.length;
}

/** Dates, keys and English headers would drown the evidence, and a name that every row repeats would skew it. */
function wordsBeyondAscii(bytes: Uint8Array): string {
  const words = new Set<string>();
  const isLetter = (i: number): boolean => bytes[i] >= 0x40;
  for (let i = 0; i < bytes.length && words.size < SAMPLE_WORDS; i++) {
    if (bytes[i] < 0x80) continue;
    let start = i;
    while (isLetter(start - 1) && i - start < 20) start--;
    while (isLetter(i) && i - start < 200) i++;
    words.add(String.fromCharCode(...bytes.subarray(start, i)));
  }
  return [...words].join(' ');
}
