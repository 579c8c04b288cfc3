import { DataError } from '../data-error.js';
import type { DataWarning } from '../findings.js';
import type { DataFile } from '../selection.js';
import { folded, quoted } from '../words.js';
import { readGrid } from './formats/read-grid.js';
import type { Grid, Row } from './grid.js';
import { headingOf } from './headers.js';
import { checkCells, checkRows, MOST_COLUMNS } from './limits.js';
import { partsOf, type Part, type Parts } from './parts.js';

/** All the parts of an export, under one header that has the columns of each. */
export interface Joined extends Part, Pick<Grid, 'delimiter' | 'sheet' | 'statedRows' | 'lacksLastPage'> {
  /** Every row that is not blank, but for the file's first header. */
  readonly rowsByFile: readonly number[];
  /** Those of them that are not in `rows`. */
  readonly notData: number;
  /** The rows of data in each part. */
  readonly partSizes: readonly number[];
  readonly notes: readonly string[];
  readonly warnings: readonly DataWarning[];
}

/** `named` has the headers that the user gave a role, folded. */
export function joinFiles(
  files: readonly DataFile[],
  sheet: string | undefined,
  named: ReadonlySet<string>,
): Joined {
  const read = files.map((_, index) => readFile(files, index, sheet, named));
  const parts = read.flatMap((file) => file.parts);
  const joined = joinParts(parts);
  if (joined.rows.length === 0)
    throw new DataError(
      joined.header
        ? `There is no data below the header in row ${joined.header.number}.`
        : 'There is no data in the file.',
    );
  return {
    ...joined,
    delimiter: read[0].grid.delimiter,
    sheet: read[0].grid.sheet,
    rowsByFile: read.map((file) => file.grid.rows.length - (file.parts[0].header ? 1 : 0)),
    notData: read.reduce((total, file) => total + file.notData, 0),
    partSizes: parts.map(({ rows }) => rows.length),
    notes: [...new Set(read.flatMap((file) => file.notes))],
    warnings: read.flatMap((file) => file.warnings),
    statedRows: read[0].grid.statedRows,
    lacksLastPage: read.every(({ grid }) => grid.lacksLastPage),
  };
}

/** Where there are several files, each row and each message names its own. */
function readFile(
  files: readonly DataFile[],
  index: number,
  sheet: string | undefined,
  named: ReadonlySet<string>,
): Parts & { readonly grid: Grid } {
  const { path, bytes } = files[index];
  const place = { option: 'file', index } as const;
  const inFile = (message: string): string => (files.length > 1 ? `${quoted(path)}: ${message}` : message);
  try {
    const own = readGrid(bytes, sheet);
    const grid = files.length > 1 ? { ...own, rows: own.rows.map((row) => ({ ...row, file: path })) } : own;
    const found = partsOf(grid, named);
    const notes = [...(grid.notes ?? []), ...found.notes].map(inFile);
    const warnings = [...(grid.warnings ?? []), ...found.warnings].map((warning) => ({
      ...warning,
      message: inFile(warning.message),
      place,
    }));
    return { ...found, grid, notes, warnings };
  } catch (error) {
    if (!(error instanceof DataError) || files.length === 1) throw error;
    throw new DataError(inFile(error.message), error.remedy, { place: error.remedy ? undefined : place });
  }
}

function joinParts(parts: readonly Part[]): Part {
  const count = parts.reduce((total, { rows }) => total + rows.length, 0);
  checkRows(count);
  const [first] = parts;
  if (parts.length === 1) return first;
  const header = parts.find((part) => part.header)?.header;
  const names = [...(header?.cells ?? [])];
  let places: number[] = [];
  const rows = parts.flatMap((part) => {
    // A part with no header goes on from the one before.
    if (part.header) places = placesIn(names, part.header.cells);
    checkCells(names.length * count);
    return places.every((place, i) => place === i) ? part.rows : part.rows.map((row) => moved(row, places));
  });
  return { header: header && { ...header, cells: names, width: names.length }, units: first.units, rows };
}

/** Where each of a part's columns goes among `names`, which gains those that are new. */
function placesIn(names: string[], own: readonly string[]): number[] {
  const unused = new Map<string, number[]>();
  for (const [place, name] of names.entries())
    unused.set(folded(name), [...(unused.get(folded(name)) ?? []), place]);
  const byName = own.slice(0, MOST_COLUMNS).map((name) => unused.get(folded(name))?.shift());
  const spare = [...unused.values()].flat().map((place) => ({ place, meaning: meaningOf(names[place]) }));
  return byName.map((place, i) => {
    if (place !== undefined) return place;
    // Jira has called one column both "Component/s" and "Components".
    const meaning = meaningOf(own[i]);
    const twin = meaning === undefined ? -1 : spare.findIndex((column) => column.meaning === meaning);
    return twin < 0 ? names.push(own[i]) - 1 : spare.splice(twin, 1)[0].place;
  });
}

function meaningOf(name: string): string | undefined {
  const heading = headingOf(name);
  return heading && JSON.stringify([heading.role, heading.unit]);
}

function moved(row: Row, places: readonly number[]): Row {
  const cells: string[] = [];
  for (const [i, place] of places.entries()) if (row.cells.at(i)) cells[place] = row.cells[i];
  return { ...row, cells: Array.from(cells, (cell: string | undefined) => cell ?? '') };
}
