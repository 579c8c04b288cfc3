import { MAX_DATA_BYTES } from '@rat/fitting';
import { dirname, join, relative, sep } from 'node:path';
import { Worker } from 'node:worker_threads';
import { commands, ProgressLocation, window, workspace, type Uri } from 'vscode';
import { fileName, siblingOf } from '../documents.js';
import { saveFile } from '../save-file.js';
import type { DataFile, DraftComponent } from './components.js';
import { draftModel } from './draft.js';
import type { Drafted, DraftingReply } from './worker.js';

export async function newModelFromData(given?: Uri): Promise<void> {
  if (!workspace.isTrusted) throw new Error('Failure data is read only in a trusted workspace.');
  const source = given ?? (await chooseDataFile());
  if (!source) return;
  if ((await workspace.fs.stat(source)).size > MAX_DATA_BYTES) {
    throw new Error(`${fileName(source)} is larger than the limit of ${MAX_DATA_BYTES / 2 ** 20} MiB.`);
  }
  const bytes = await workspace.fs.readFile(source);
  const components = await fitComponents({ name: fileName(source), bytes, options: {} });
  if (!components) return;

  // Paths in a model are relative to it, so it needs a place before it can be written.
  const target = await window.showSaveDialog({
    title: 'Save the new model',
    defaultUri: siblingOf(source, '.rat'),
    filters: { 'RAT model': ['rat'] },
  });
  if (!target) return;
  const path = relative(dirname(target.fsPath), source.fsPath).replaceAll(sep, '/');
  await saveFile(target, draftModel(path, components), [source]);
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
async function fitComponents(file: DataFile): Promise<readonly DraftComponent[] | undefined> {
  const drafted = await draftInWorker(file);
  if (!drafted || 'components' in drafted) return drafted?.components;
  const { refusal, remedy } = drafted;
  if (!remedy?.choices.length || remedy.option in file.options) throw new Error(`${file.name}: ${refusal}`);
  const choice = await window.showQuickPick(remedy.choices, {
    title: `${file.name}: ${remedy.option}`,
    placeHolder: refusal,
    ignoreFocusOut: true,
  });
  if (choice === undefined) return undefined;
  return fitComponents({ ...file, options: { ...file.options, [remedy.option]: choice } });
}

/** Undefined where the user cancels. */
function draftInWorker(file: DataFile): Thenable<Drafted | undefined> {
  const options = {
    location: ProgressLocation.Notification,
    title: 'Fitting growth curves',
    cancellable: true,
  };
  return window.withProgress(options, (progress, token) => {
    const worker = new Worker(join(__dirname, 'drafting.cjs'), { workerData: file });
    token.onCancellationRequested(() => worker.terminate());
    return new Promise((resolve, reject) => {
      worker.on('message', (reply: DraftingReply) =>
        'increment' in reply ? progress.report(reply) : resolve(reply),
      );
      worker.on('error', reject);
      worker.on('exit', () => resolve(undefined));
    });
  });
}
