// Runs inside VS Code's extension host, through its API. suite.check.ts starts it.
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import {
  commands,
  ConfigurationTarget,
  extensions,
  languages,
  Position,
  Range,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';

const { executeCommand } = commands;

const TESTS = {
  async 'a .rat file starts the extension, which has every command that it declares'() {
    await open('example-6.rat');
    const extension = extensions.getExtension('rat-reliability.rat');
    await until(() => extension.isActive);
    const registered = await commands.getCommands();
    for (const { command } of extension.packageJSON.contributes.commands)
      assert(registered.includes(command), command);
  },

  async 'an unknown name is an error at that name'() {
    const document = await open('misspelt.rat');
    const [error, ...rest] = await until(() => errorsIn(document));
    assert.equal(document.getText(error.range), 'B');
    assert.deepEqual(rest, []);
  },

  async 'hover gives the planned time, and a name leads to its declaration'() {
    const document = await open('example-6.rat');
    const use = positionOf(document, 'C1, C2');
    await until(async () => {
      const hovers = await executeCommand('vscode.executeHoverProvider', document.uri, use);
      return hovers.some(({ contents }) => contents.some(({ value }) => /0\.2697|0\.27 /.test(value)));
    });
    const [definition] = await executeCommand('vscode.executeDefinitionProvider', document.uri, use);
    assert.equal(
      (definition.targetRange ?? definition.range).start.line,
      positionOf(document, 'component C1').line,
    );
  },

  async 'a quick fix ends a conflict'() {
    const document = await open('over-budget.rat');
    const errors = await until(() => errorsIn(document));
    assert.equal(errors.length, 2);
    const [fix] = await executeCommand(
      'vscode.executeCodeActionProvider',
      document.uri,
      errors[1].range,
      'quickfix',
    );
    await workspace.applyEdit(fix.edit);
    assert.match(document.getText(), /testTime <= 1\.49 years?/);
    await until(async () => (await hintsIn(document)) && !errorsIn(document));
  },

  async 'the settings turn the hints and the lens off'() {
    const document = await open('example-6.rat');
    const lenses = () => executeCommand('vscode.executeCodeLensProvider', document.uri);
    await until(() => hintsIn(document));
    assert.equal((await lenses())[0].command.command, 'rat.solve');
    for (const setting of ['rat.inlayHints.enabled', 'rat.codeLens.enabled']) {
      await workspace.getConfiguration().update(setting, false, ConfigurationTarget.Global);
    }
    await until(async () => !(await hintsIn(document)) && (await lenses()).length === 0);
  },

  async 'each model has one results view, and an untitled one takes its view with it'() {
    await open('example-6.rat');
    await executeCommand('rat.solve');
    await executeCommand('rat.solve');
    await executeCommand('rat.newModel');
    assert.equal(window.activeTextEditor.document.languageId, 'rat');
    await executeCommand('rat.solve');
    await until(() => resultTabs().length > 1);
    assert.deepEqual(resultTabs(), ['Results: example-6.rat', 'Results: Untitled-1']);
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
    await until(() => resultTabs().length === 1);
  },

  async 'the results follow a renamed model'() {
    const { uri } = await open('example-6.rat');
    await executeCommand('rat.solve');
    const edit = new WorkspaceEdit();
    edit.renameFile(uri, Uri.joinPath(uri, '../renamed.rat'));
    await workspace.applyEdit(edit);
    await until(() => resultTabs().join() === 'Results: renamed.rat');
  },

  async 'the results follow a renamed folder'() {
    await executeCommand('workbench.action.closeAllEditors');
    const { uri } = await open('plans/main.rat');
    await executeCommand('rat.solve');
    const before = await until(() => tabsOfResults()[0]);
    const edit = new WorkspaceEdit();
    edit.renameFile(Uri.joinPath(uri, '..'), Uri.joinPath(uri, '../../old plans'));
    await workspace.applyEdit(edit);
    await until(() => tabsOfResults().length === 1 && tabsOfResults()[0] !== before);
    // Results that had kept the old path would now be joined by a second view.
    await executeCommand('rat.solve', (await open('old plans/main.rat')).uri);
    assert.deepEqual(resultTabs(), ['Results: main.rat']);
  },

  async 'a name leads into the file that is imported'() {
    const document = await open('old plans/main.rat');
    const use = positionOf(document, 'cart ');
    const [definition] = await until(async () => {
      const found = await executeCommand('vscode.executeDefinitionProvider', document.uri, use);
      return found.length > 0 && found;
    });
    assert.match((definition.targetUri ?? definition.uri).path, /old plans\/team\/parts\.rat$/);
  },
};

export async function run() {
  for (const [name, test] of Object.entries(TESTS)) {
    try {
      await test();
    } catch (error) {
      throw new Error(`${name}: ${error.stack}`, { cause: error });
    }
  }
}

async function open(name) {
  const { document } = await window.showTextDocument(Uri.joinPath(workspace.workspaceFolders[0].uri, name));
  return document;
}

/** The first truthy answer. The API has no event for most of what is awaited here. */
async function until(probe) {
  const deadline = Date.now() + 60_000;
  while (Date.now() < deadline) {
    const answer = await probe();
    if (answer) return answer;
    await setTimeout(50);
  }
  throw new Error(`Never true: ${probe}`);
}

function errorsIn({ uri }) {
  const errors = languages.getDiagnostics(uri).filter(({ severity }) => severity === 0);
  return errors.length > 0 && errors;
}

async function hintsIn({ uri, lineCount }) {
  const whole = new Range(new Position(0, 0), new Position(lineCount - 1, 0));
  return (await executeCommand('vscode.executeInlayHintProvider', uri, whole)).length > 0;
}

function positionOf(document, text) {
  return document.positionAt(document.getText().indexOf(text));
}

function tabsOfResults() {
  return window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ label }) => label.startsWith('Results'));
}

function resultTabs() {
  return tabsOfResults().map(({ label }) => label);
}
