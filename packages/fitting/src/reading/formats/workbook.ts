import { counted } from '@rat/core';
import { unzipSync } from 'fflate';
import { choiceError, DataError } from '../../data-error.js';
import { folded, quoted } from '../../words.js';
import type { Grid } from '../grid.js';
import { checkSize } from '../limits.js';
import { cellStyles } from './styles.js';
import { sharedStrings, sheetRows } from './worksheet.js';
import { walkXml } from './xml.js';

interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

interface Archive {
  sizeOf(part: string): number;
  /** Empty where there is no such part. */
  read(part: string): string;
}

/** Only a part this small can be a sheet with no cells. */
const EMPTY_SHEET_BYTES = 4096;

export function readWorkbook(bytes: Uint8Array, wanted: string | undefined): Grid {
  try {
    const archive = openArchive(bytes);
    const { sheets, from1904 } = readContents(archive);
    const sheet = wanted === undefined ? onlySheet(sheets, archive) : namedSheet(sheets, wanted);
    const rows = sheetRows(archive.read(sheet.part), {
      strings: sharedStrings(archive.read('xl/sharedStrings.xml')),
      styles: cellStyles(archive.read('xl/styles.xml')),
      from1904,
    });
    return { rows, sheet: sheet.name };
  } catch (error) {
    if (error instanceof DataError) throw error;
    throw new DataError('The workbook is damaged or cut short. Save it again, as .xlsx or CSV.');
  }
}

/** A part's stated size is checked before it is unpacked, and it is never given more room than it states. */
function openArchive(bytes: Uint8Array): Archive {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (sizes.has(name)) throw new Error('The archive lists a part twice.');
      sizes.set(name, originalSize);
      return false;
    },
  });
  let unpacked = 0;
  return {
    sizeOf: (part) => sizes.get(part) ?? 0,
    read(part) {
      unpacked += sizes.get(part) ?? 0;
      checkSize('Unpacked, the workbook', unpacked);
      return new TextDecoder().decode(unzipSync(bytes, { filter: ({ name }) => name === part })[part]);
    },
  };
}

function readContents(archive: Archive): { sheets: Sheet[]; from1904: boolean } {
  const parts = new Map<string | undefined, string>();
  walkXml(archive.read('xl/_rels/workbook.xml.rels'), {
    open(_, attribute) {
      const target = attribute('Target');
      if (target && attribute('Type')?.endsWith('/worksheet'))
        parts.set(attribute('Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    },
  });
  const sheets: Sheet[] = [];
  let from1904 = false;
  walkXml(archive.read('xl/workbook.xml'), {
    open(name, attribute) {
      if (name === 'workbookPr') from1904 ||= ['1', 'true'].includes(attribute('date1904') ?? '');
      const part = name === 'sheet' && parts.get(attribute('id'));
      if (part)
        sheets.push({
          name: attribute('name') ?? '',
          part,
          isHidden: /hidden/i.test(attribute('state') ?? ''),
        });
    },
  });
  if (sheets.length === 0)
    throw new DataError(
      'This is a zip archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  return { sheets, from1904 };
}

function onlySheet(sheets: readonly Sheet[], archive: Archive): Sheet {
  const hasCells = ({ part }: Sheet): boolean =>
    archive.sizeOf(part) > EMPTY_SHEET_BYTES || /<(\w+:)?(v|is)>/.test(archive.read(part));
  const filled = sheets.filter((sheet) => !sheet.isHidden && hasCells(sheet));
  if (filled.length <= 1) return filled.at(0) ?? sheets[0];
  const names = filled.map(({ name }) => name);
  throw choiceError(`The workbook has ${counted(names.length, 'sheet')}.`, 'sheet', names);
}

function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => folded(name) === folded(wanted));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  throw choiceError(`The workbook has no sheet ${quoted(wanted)}.`, 'sheet', names);
}
