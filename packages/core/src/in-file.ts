/** What may stand in an imported file. */
export interface InFile {
  /** The imported file's path from the solved file's folder, with `/`. Absent in the solved file itself. */
  readonly file?: string;
}
