import { inputsOf } from '@rat/files';
import { EXPORT_FORMATS, exportReport, type ExportFormat, type Overrides, type Report } from '@rat/report';
import { dirname } from 'node:path';
import { ProgressLocation, Uri, window } from 'vscode';
import { fileName, siblingOf } from './documents.js';
import { unlinked, warn } from './notifications.js';
import type { RemoteModel, Work } from './remote-model.js';
import { saveFile } from './save-file.js';

/** Exports what the results view shows, what-if values included. */
export async function exportModel(
  format: ExportFormat,
  uri: Uri,
  model: RemoteModel,
  overrides: Overrides,
): Promise<void> {
  const report = await prepareReport(format, fileName(uri), model, overrides);
  if (!report) return;
  const exported = exportReport(format, report);
  if ('refusal' in exported) throw new Error(exported.refusal);

  const { label, extension, contents } = EXPORT_FORMATS[format];
  const target = await window.showSaveDialog({
    title: `Export ${label}`,
    defaultUri: siblingOf(uri, `-${contents}.${extension}`),
    filters: { [label]: [extension] },
  });
  if (!target) return;
  const inputs = inputsOf(report.analysis, dirname(uri.fsPath)).map((path) => Uri.file(path));
  await saveFile(target, exported.text, [uri, ...inputs]);
  exported.warnings.forEach(warn);
  void window.showInformationMessage(unlinked(`Exported ${fileName(target)}.`));
}

/** Undefined where the user cancels. */
function prepareReport(
  format: ExportFormat,
  name: string,
  model: RemoteModel,
  overrides: Overrides,
): Thenable<Report | undefined> {
  const options = {
    location: ProgressLocation.Notification,
    title: unlinked(`Solving ${name}`),
    cancellable: true,
  };
  return window.withProgress(options, async (progress, token) => {
    const cancellation = new AbortController();
    token.onCancellationRequested(() => cancellation.abort());
    const work: Work = {
      overrides,
      signal: cancellation.signal,
      onProgress: ({ points }) =>
        progress.report({ message: points && `point ${points.done} of ${points.total}` }),
    };
    const analysis = (await model.solve(work))?.analysis;
    const surroundings = format === 'html' && analysis?.model ? await model.explore(analysis, work) : {};
    if (analysis && surroundings) return { name, analysis, ...surroundings };
    if (token.isCancellationRequested) return undefined;
    throw new Error('Nothing was exported, because the model changed meanwhile.');
  });
}
