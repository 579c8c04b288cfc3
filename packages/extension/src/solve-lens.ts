import { CodeLens, Disposable, EventEmitter, languages, Range, workspace } from 'vscode';
import { MODELS } from './documents.js';

const SETTING = 'rat.codeLens.enabled';

export function registerSolveLens(): Disposable {
  const changed = new EventEmitter<void>();
  return Disposable.from(
    changed,
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(SETTING) && changed.fire()),
    languages.registerCodeLensProvider(MODELS, {
      onDidChangeCodeLenses: changed.event,
      provideCodeLenses({ uri }) {
        if (!workspace.getConfiguration().get(SETTING)) return [];
        const solve = { title: '$(play) Solve', command: 'rat.solve', arguments: [uri] };
        return [new CodeLens(new Range(0, 0, 0, 0), solve)];
      },
    }),
  );
}
