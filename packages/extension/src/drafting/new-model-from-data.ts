import { counted } from '@rat/core';
import { pathInModel } from '@rat/files';
import { MAX_DATA_BYTES, type DataFile, type ReadOptions, type Release } from '@rat/fitting';
import { formatDate } from '@rat/presenter';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { CancellationError, commands, ProgressLocation, window, workspace, type Uri } from 'vscode';
import { fileName, siblingOf } from '../documents.js';
import { saveFile } from '../save-file.js';
import type { Job, Reply, Results } from './worker.js';

const PROGRESS_TITLES = { releases: 'Reading the failure data', draft: 'Drafting the model' } as const;

/** `given` are the parts of one export; with none, the user chooses them. */
export async function newModelFromData(given: readonly Uri[]): Promise<void> {
  if (!workspace.isTrusted) throw new Error('Failure data is read only in a trusted workspace.');
  const sources = given.length > 0 ? given : await chooseDataFiles();
  const contents = await Promise.all(sources.map(readData));
  // Paths in a model start at its folder.
  const filesBeside = (model: Uri): DataFile[] =>
    sources.map(({ fsPath }, i) => ({
      path: pathInModel(dirname(model.fsPath), fsPath),
      bytes: contents[i],
    }));

  const files = filesBeside(sources[0]);
  const listed = await settle({ task: 'releases', files, options: {} });
  const options = await chooseRelease(listed.result, listed.options);
  const drafted = await settle({ task: 'draft', files, options });

  const target = await answerTo(
    window.showSaveDialog({
      title: 'Save the new model',
      defaultUri: await unusedModelUri(sources[0]),
      filters: { 'RAT model': ['rat'] },
    }),
  );
  const { result: text } =
    dirname(target.fsPath) === dirname(sources[0].fsPath)
      ? drafted
      : await settle({ task: 'draft', files: filesBeside(target), options: drafted.options });
  await saveFile(target, text, sources);
  await window.showTextDocument(target, { preview: false });
  await commands.executeCommand('rat.solve', target);
}

function chooseDataFiles(): Promise<Uri[]> {
  return answerTo(
    window.showOpenDialog({
      title: "Choose a bug tracker's export, or all of its parts, or a failure log",
      defaultUri: workspace.workspaceFolders?.[0]?.uri,
      canSelectMany: true,
      filters: { 'Failure data': ['csv', 'tsv', 'txt', 'xlsx', 'json'] },
    }),
  );
}

async function readData(source: Uri): Promise<Uint8Array> {
  if ((await workspace.fs.stat(source)).size > MAX_DATA_BYTES)
    throw new Error(`${fileName(source)} is larger than the limit of ${MAX_DATA_BYTES / 2 ** 20} MiB.`);
  return workspace.fs.readFile(source);
}

async function chooseRelease(releases: readonly Release[], options: ReadOptions): Promise<ReadOptions> {
  if (releases.length < 2) return options;
  const each = releases.map(({ name, bugs, days, filter }) => ({
    label: name,
    description: `${counted(bugs, 'bug')}, ${formatDate(days.from)} to ${formatDate(days.to)}`,
    options: { ...options, only: [...(options.only ?? []), filter] },
  }));
  const all = { label: 'All releases', description: 'their sum seldom dies down', options };
  const question = { title: 'Which release is the plan for?', ignoreFocusOut: true };
  return (await answerTo(window.showQuickPick([...each, all], question))).options;
}

/** So that pressing Enter never replaces an earlier model. */
async function unusedModelUri(source: Uri): Promise<Uri | undefined> {
  for (let number = 1; ; number++) {
    const uri = siblingOf(source, number === 1 ? '.rat' : `-${number}.rat`);
    const exists = uri && (await workspace.fs.stat(uri).then(Boolean, () => false));
    if (!exists) return uri;
  }
}

/** Runs a job, and asks about whatever the data leaves open, such as the sheet or the order of day and month. */
async function settle<Task extends keyof Results>(
  job: Job<Task>,
): Promise<{ result: Results[Task]; options: ReadOptions }> {
  const reply = await answerTo(runInWorker(job));
  if ('result' in reply) return { result: reply.result, options: job.options };
  // Among several files, a message names its own.
  const refusal = job.files.length === 1 ? `${job.files[0].path}: ${reply.refusal}` : reply.refusal;
  if (reply.remedies.length === 0) throw new Error(refusal);
  const question = { title: refusal, placeHolder: 'Choose how to read it', ignoreFocusOut: true };
  const { options } = await answerTo(window.showQuickPick(reply.remedies, question));
  return settle({ ...job, options });
}

function runInWorker<Task extends keyof Results>(job: Job<Task>): Thenable<Reply<Task> | undefined> {
  const options = {
    location: ProgressLocation.Notification,
    title: PROGRESS_TITLES[job.task],
    cancellable: true,
  };
  return window.withProgress(options, (_, token) => {
    const worker = new Worker(join(__dirname, 'server.cjs'), { workerData: { draftingJob: job } });
    token.onCancellationRequested(() => worker.terminate());
    return new Promise((resolve, reject) => {
      worker.on('message', resolve);
      worker.on('error', reject);
      worker.on('exit', () => resolve(undefined));
    });
  });
}

/** Ends the command without a word where the user cancels. */
async function answerTo<Answer>(question: Thenable<Answer | undefined>): Promise<Answer> {
  const answer = await question;
  if (answer === undefined) throw new CancellationError();
  return answer;
}
