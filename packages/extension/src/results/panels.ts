import { Follow, LiveAnalysis, Unfollow } from '@rat/language/protocol';
import type { Overrides, SavedState } from '@rat/report';
import { Disposable, Uri, ViewColumn, window, type WebviewPanel } from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';
import { columnOf } from '../documents.js';
import { remoteModel } from '../remote-model.js';
import { onDidMove } from './moves.js';
import { ResultsPanel } from './panel.js';
import { renamedUri } from './renamed.js';

const VIEW_TYPE = 'rat.results';

/** The open results views: at most one for each model. */
export class ResultsPanels {
  private readonly byUri = new Map<string, ResultsPanel>();

  constructor(
    private readonly client: LanguageClient,
    private readonly extensionUri: Uri,
  ) {}

  register(): Disposable {
    return Disposable.from(
      window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: async (view, saved: SavedState | undefined) => {
          if (saved?.uri && !this.byUri.has(saved.uri)) await this.attach(view, saved).results.solve();
          else view.dispose();
        },
      }),
      this.client.onNotification(LiveAnalysis, ({ uri, analysis }) =>
        this.byUri.get(uri)?.results.follow(analysis),
      ),
      // A restarted server remembers nothing.
      this.client.onDidChangeState(({ newState }) => {
        if (newState === State.Running) for (const uri of this.byUri.keys()) this.notify(Follow, uri);
      }),
      onDidMove((from, to) => this.move(from, to)),
    );
  }

  of(uri: Uri): ResultsPanel | undefined {
    return this.byUri.get(uri.toString());
  }

  get active(): ResultsPanel | undefined {
    return [...this.byUri.values()].find(({ view }) => view.active);
  }

  async solve(uri: Uri): Promise<void> {
    const existing = this.of(uri);
    existing?.view.reveal(undefined, true);
    await (existing ?? this.open(uri)).results.solve();
  }

  /** Results follow their model, or its folder, to its new name, with their what-if values. */
  private move(from: Uri, to: Uri | undefined): void {
    if (!to) return void this.of(from)?.view.dispose();
    for (const [uri, { view, results }] of [...this.byUri]) {
      const renamed = renamedUri(uri, from.toString(), to.toString());
      if (renamed === undefined) continue;
      if (!this.byUri.has(renamed))
        void this.open(Uri.parse(renamed), view.viewColumn, results.state.overrides).results.solve();
      view.dispose();
    }
  }

  private open(uri: Uri, viewColumn = columnBeside(uri), overrides: Overrides = {}): ResultsPanel {
    const view = window.createWebviewPanel(
      VIEW_TYPE,
      '',
      { viewColumn, preserveFocus: true },
      { enableFindWidget: true },
    );
    return this.attach(view, { uri: uri.toString(), overrides, lastValid: null });
  }

  private attach(view: WebviewPanel, saved: Omit<SavedState, 'view'>): ResultsPanel {
    const { uri } = saved;
    const panel = new ResultsPanel(view, remoteModel(this.client, Uri.parse(uri)), saved, this.extensionUri);
    this.byUri.set(uri, panel);
    this.notify(Follow, uri);
    view.onDidDispose(() => {
      this.byUri.delete(uri);
      this.notify(Unfollow, uri);
    });
    return panel;
  }

  /** A server that is not running is told what to follow when it starts. */
  private notify(type: typeof Follow, uri: string): void {
    if (this.client.isRunning()) void this.client.sendNotification(type, { uri });
  }
}

function columnBeside(uri: Uri): ViewColumn {
  const modelColumn = columnOf(uri);
  return modelColumn ? modelColumn + 1 : ViewColumn.Beside;
}
