import { RatTerminals } from '../generated/ast.js';

const WHOLE_NAME = new RegExp(`^(?:${RatTerminals.NAME.source})$`, 'u');

/** The name that a word or a quoted string stands for. Composed and decomposed accents give the same one. */
export function readName(written: string): string {
  const name = written.startsWith('"') ? unescaped(written.slice(1, -1)) : written;
  return /[^ -~]/.test(name) ? name.normalize('NFC') : name;
}

/**
 * A backslash that escapes nothing stands for itself, so that a Windows path can be pasted in.
 * A pasted network path, `\\server\share`, keeps both of its first two.
 */
function unescaped(text: string): string {
  return /^\\\\[^\\]+\\[^"\\]/.test(text) ? text : text.replace(/\\(["\\])/g, '$1');
}

/** A name as a file has to spell it: in quotes unless it is an identifier. */
export function writeName(name: string): string {
  return WHOLE_NAME.test(name) && !name.startsWith('"') ? name : quote(name);
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[\r\n]+/g, ' ')}"`;
}
