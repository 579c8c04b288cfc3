import { DataError, listComponents, MAX_DATA_BYTES, readHistory, type ReadOptions } from '@rat/fitting';
import { dirname, relative, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { commands, ProgressLocation, window, workspace, type Uri } from 'vscode';
import { fileName, siblingOf } from '../documents.js';
import { saveFile } from '../save-file.js';
import { draftComponent, draftModel, type DataFile, type DraftComponent } from './draft.js';

export async function newModelFromData(given?: Uri): Promise<void> {
  if (!workspace.isTrusted) throw new Error('Failure data is read only in a trusted workspace.');
  const source = given ?? (await chooseDataFile());
  if (!source) return;
  if ((await workspace.fs.stat(source)).size > MAX_DATA_BYTES) {
    throw new Error(`${fileName(source)} is larger than the limit of ${MAX_DATA_BYTES / 2 ** 20} MiB.`);
  }
  const bytes = await workspace.fs.readFile(source);
  const options = await settleReading(bytes, fileName(source));
  if (!options) return;

  // Paths in a model are relative to it, so it needs a place before it can be written.
  const target = await window.showSaveDialog({
    title: 'Save the new model',
    defaultUri: siblingOf(source, 'rat'),
    filters: { 'RAT model': ['rat'] },
  });
  if (!target) return;
  const path = relative(dirname(target.fsPath), source.fsPath).replaceAll(sep, '/');
  const components = await fitComponents({ path, bytes, options });
  if (!components) return;

  await saveFile(target, draftModel(path, components));
  await window.showTextDocument(target, { preview: false });
  await commands.executeCommand('rat.solve', target);
}

async function chooseDataFile(): Promise<Uri | undefined> {
  const chosen = await window.showOpenDialog({
    title: "Choose a bug tracker's export or a failure log",
    defaultUri: workspace.workspaceFolders?.[0]?.uri,
    filters: { 'Failure data': ['csv', 'tsv', 'txt', 'xlsx', 'json'] },
  });
  return chosen?.[0];
}

/** Asks about whatever the file leaves open, such as the sheet or the order of day and month. */
async function settleReading(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
): Promise<ReadOptions | undefined> {
  try {
    readHistory(bytes, options);
    return options;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const { remedy, message } = error;
    if (!remedy?.choices.length || remedy.option in options)
      throw new Error(`${name}: ${message}`, { cause: error });
    const choice = await window.showQuickPick(remedy.choices, {
      title: `${name}: ${remedy.option}`,
      placeHolder: message,
      ignoreFocusOut: true,
    });
    return choice === undefined
      ? undefined
      : settleReading(bytes, name, { ...options, [remedy.option]: choice });
  }
}

/** Undefined where the user cancels. */
function fitComponents(file: DataFile): Thenable<DraftComponent[] | undefined> {
  const options = {
    location: ProgressLocation.Notification,
    title: 'Fitting growth curves',
    cancellable: true,
  };
  return window.withProgress(options, async (progress, token) => {
    const isTracker = readHistory(file.bytes, file.options).layout === 'tracker';
    const listed = isTracker ? listComponents(file.bytes, file.options) : [];
    if (listed.length === 0) return [draftComponent(file)];

    const components: DraftComponent[] = [];
    for (const { name } of listed) {
      // Other extensions share this thread, and a cancel has to get through.
      await setImmediate();
      if (token.isCancellationRequested) return undefined;
      components.push(draftComponent(file, name));
      progress.report({ increment: 100 / listed.length });
    }
    return components;
  });
}
