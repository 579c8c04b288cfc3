import { counted } from '@rat/core';
import { choiceError, DataError } from '../../data-error.js';
import { folded, quoted } from '../../words.js';
import type { Grid, Row } from '../grid.js';
import { openArchive, relationshipsOf, type Archive, type Relationship } from './archive.js';
import { cellStyles } from './styles.js';
import { readWorksheet, sharedStrings } from './worksheet.js';
import { isTrue, walkXml } from './xml.js';

interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

/** Only a part this small can be a sheet with no cells. */
const EMPTY_SHEET_BYTES = 4096;

export function readWorkbook(bytes: Uint8Array, wanted: string | undefined): Grid {
  try {
    const archive = openArchive(bytes);
    const main = partOf(relationshipsOf(archive, ''), 'officeDocument', 'xl/workbook.xml');
    const related = relationshipsOf(archive, main);
    const { sheets, from1904 } = readContents(archive.read(main), related);
    const sheet = wanted === undefined ? onlySheet(sheets, archive) : namedSheet(sheets, wanted);
    const { rows, isFiltered } = readWorksheet(archive.read(sheet.part), {
      strings: sharedStrings(archive.read(partOf(related, 'sharedStrings', 'xl/sharedStrings.xml'))),
      styles: cellStyles(archive.read(partOf(related, 'styles', 'xl/styles.xml'))),
      from1904,
    });
    const hasFilter = isFiltered || hasFilteredTable(archive, sheet);
    return { ...(hasFilter ? { rows } : withHiddenRowsCounted(rows)), sheet: sheet.name };
  } catch (error) {
    if (error instanceof DataError) throw error;
    throw new DataError('The workbook is damaged or cut short. Save it again, as .xlsx or CSV.');
  }
}

/** Rows that a filter hides were chosen away. Rows hidden by hand, or folded, may only be out of sight. */
function withHiddenRowsCounted(rows: readonly Row[]): Pick<Grid, 'rows' | 'warnings'> {
  const hidden = rows.filter(({ leftOut }) => leftOut);
  if (hidden.length === 0) return { rows };
  const message = `The sheet hides ${counted(hidden.length, 'row')}, from row ${hidden[0].number} on, though it has no filter. They are counted. Delete them if they should not be, or else show them.`;
  return {
    rows: rows.map((row) => ({ ...row, leftOut: undefined })),
    warnings: [{ code: 'rows-in-doubt', message, fixes: [] }],
  };
}

function hasFilteredTable(archive: Archive, sheet: Sheet): boolean {
  return relationshipsOf(archive, sheet.part).some(
    ({ type, part }) => type === 'table' && archive.read(part).includes('filterColumn'),
  );
}

function partOf(relationships: readonly Relationship[], wanted: string, usual: string): string {
  return relationships.find(({ type }) => type === wanted)?.part ?? usual;
}

function readContents(xml: string, related: readonly Relationship[]): { sheets: Sheet[]; from1904: boolean } {
  const parts = new Map(related.filter(({ type }) => type === 'worksheet').map(({ id, part }) => [id, part]));
  const sheets: Sheet[] = [];
  let from1904 = false;
  walkXml(xml, {
    open(name, attribute) {
      if (name === 'workbookPr') from1904 ||= isTrue(attribute('date1904'));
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
