import { webviewHtml, type HostMessage, type PageMessage, type SavedState } from '@rat/report';
import { Uri, type WebviewPanel } from 'vscode';
import { fileName } from '../documents.js';
import { exportModel } from '../export.js';
import { reportingErrors } from '../notifications.js';
import type { RemoteModel } from '../remote-model.js';
import { applyFix, reveal, writeBack } from './edits.js';
import { LiveResults } from './live-results.js';

/** Joins one webview to one model's results. */
export class ResultsPanel {
  readonly uri: Uri;
  readonly results: LiveResults;

  constructor(
    readonly view: WebviewPanel,
    private readonly model: RemoteModel,
    { uri, overrides, lastValid }: Omit<SavedState, 'view'>,
    extensionUri: Uri,
  ) {
    this.uri = Uri.parse(uri);
    const name = fileName(this.uri);
    this.results = new LiveResults(model, { uri, name, overrides, lastValid }, (changes) =>
      this.post(changes),
    );

    const dist = Uri.joinPath(extensionUri, 'dist');
    view.title = `Results: ${name}`;
    view.iconPath = Uri.joinPath(extensionUri, 'media/icon.png');
    view.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
    view.webview.html = webviewHtml(view.webview.asWebviewUri(Uri.joinPath(dist, 'webview.js')).toString());
    view.webview.onDidReceiveMessage((message: PageMessage) => reportingErrors(() => this.receive(message)));
    view.onDidDispose(() => {
      this.post = () => undefined;
      this.results.stop();
    });
  }

  /** A hidden page does not exist, and asks for everything when it is shown again. */
  private post = (changes: HostMessage['changes']): void => {
    if (this.view.visible)
      void this.view.webview.postMessage({ type: 'update', changes } satisfies HostMessage);
  };

  private receive(message: PageMessage): Promise<void> | void {
    const { uri, model, results } = this;
    switch (message.type) {
      case 'ready':
        return this.post(results.state);
      case 'override':
        return results.override(message.overrides);
      case 'writeBack':
        return writeBack(uri, model, message.overrides).then(() => results.release(message.overrides));
      case 'reveal':
        return reveal(uri, message.line, message.file);
      case 'applyFix':
        return applyFix(uri, model, message.fix, results.state.overrides);
      case 'solve':
        return results.solve();
      case 'runSweeps':
        return results.explore();
      case 'cancel':
        return results.cancel();
      case 'export':
        return exportModel(message.format, uri, model, results.state.overrides);
    }
  }
}
