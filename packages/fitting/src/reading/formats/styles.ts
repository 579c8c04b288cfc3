import { walkXml } from './xml.js';

/** Dates and times are stored as numbers of days, and only a cell's style says that it holds one. */
export type Style = 'number' | 'date' | 'time';

/** The built-in formats, by ranges of their numbers. */
const BUILT_IN: readonly (readonly [number, number, Style])[] = [
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'date'],
  [27, 31, 'date'],
  [32, 35, 'time'],
  [36, 36, 'date'],
  [45, 47, 'time'],
  [50, 58, 'date'],
];

export function cellStyles(xml: string): Style[] {
  const formats = new Map<number, string>();
  const styles: Style[] = [];
  let inCellStyles = false;
  walkXml(xml, {
    open(name, attribute) {
      const id = Number(attribute('numFmtId'));
      if (name === 'numFmt' && !formats.has(id)) formats.set(id, attribute('formatCode') ?? '');
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) styles.push(styleOf(id, formats.get(id)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

function styleOf(id: number, code: string | undefined): Style {
  if (code === undefined) return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'number';
  // Brackets hold a colour or a language, except in [h], [m] and [s], which count on past a day.
  // The character after _ or * is padding.
  const fields = code.slice(0, 255).replace(/"[^"]*"|\[(?![hms]+])[^\]]*]|[\\_*]./gi, '');
  if (/[dy]/i.test(fields)) return 'date';
  return /[hs]|\[m/i.test(fields) ? 'time' : 'number';
}
