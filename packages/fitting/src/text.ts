/** How a file's text was stored: all that it takes to write it back the same way. */
interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  readonly byteOrderMark: boolean;
}

export interface DecodedText {
  /** Without a byte-order mark; line ends are as they were. */
  readonly text: string;
  readonly encoding: Encoding;
}

const BYTE_ORDER_MARKS = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

/** Bytes 0x80 to 0x9f, where Windows-1252 departs from Latin-1. Some releases of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SAMPLE_SIZE = 8192;

/** Undefined where the bytes are not text. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  const name = marked ?? unmarkedUtf16(bytes) ?? 'utf-8';
  const byteOrderMark = marked !== undefined;
  const text = name === 'utf-8' ? decodeUtf8(bytes, byteOrderMark) : new TextDecoder(name).decode(bytes);
  const decoded: DecodedText =
    text === undefined
      ? { text: decodeWindows1252(bytes), encoding: { name: 'windows-1252', byteOrderMark } }
      : { text, encoding: { name, byteOrderMark } };
  return looksBinary(decoded.text) ? undefined : decoded;
}

/** Undefined where the encoding has no way to write one of the characters. */
export function encodeText(text: string, { name, byteOrderMark }: Encoding): Uint8Array | undefined {
  if (name === 'windows-1252') return encodeWindows1252(text);
  const whole = byteOrderMark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(2 * whole.length));
  for (let i = 0; i < whole.length; i++) view.setUint16(2 * i, whole.charCodeAt(i), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** Digits, spaces and punctuation leave a zero in every other byte of UTF-16, whatever the script. */
function unmarkedUtf16(bytes: Uint8Array): Encoding['name'] | undefined {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const zeros = [0, 0];
  for (let i = sample.indexOf(0); i >= 0; i = sample.indexOf(0, i + 1)) zeros[i % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= sample.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Mends a few Windows-1252 bytes among UTF-8, as an edit in another program leaves. Undefined where they prevail. */
function decodeUtf8(bytes: Uint8Array, isMarked: boolean): string | undefined {
  const decoder = new TextDecoder();
  const whole = decoder.decode(bytes);
  if (!whole.includes('\ufffd')) return whole;
  let lead = 0;
  const mended = decodeWindows1252(bytes).replace(/\P{ASCII}+/gu, (run: string, start: number) => {
    const runBytes = bytes.subarray(start, start + run.length);
    const text = decoder.decode(runBytes);
    // A replacement character that was really stored is spelt "ï¿½" in this reading.
    const isUtf8 = !text.includes('\ufffd') || run.includes('ï¿½');
    lead += isUtf8 ? 1 : -1;
    return isUtf8 ? text : run;
  });
  return isMarked || lead > 0 ? mended : undefined;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function encodeWindows1252(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const special = code < 0x80 ? -1 : WINDOWS_1252.indexOf(text[i]);
    if (special < 0 && code > 0xff) return undefined;
    bytes[i] = special < 0 ? code : 0x80 + special;
  }
  return bytes;
}

/** A stray control character, as in a log pasted into a bug's description, does not make a file binary. */
export function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  const controls = sample.match(/[^\t-\r\P{Cc}]/gu)?.length ?? 0;
  const zeros = sample.split('\0').length - 1;
  return zeros > sample.length / 100 || controls > Math.max(1, sample.length / 20);
}
