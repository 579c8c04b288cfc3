/** The import rules of docs/architecture.md. test/import-rules.test.ts shows that each one can fail. */

/** Forbids a package's source every package of ours but itself and those named. */
function onlyImports(name, ...allowed) {
  return {
    name: `${name}-imports`,
    from: { path: `^packages/${name}/src/` },
    to: { path: '^packages/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
  };
}

/** The language package from the bottom up. rat-module.ts wires the layers below it, and index.ts is the way in. */
const LANGUAGE_LAYERS = [
  'generated',
  'syntax',
  'services',
  'model',
  'validation',
  'rat-module',
  'analysis',
  'file-host',
  'index',
  'lsp',
  'server',
];

/** All that a browser build would have to replace. */
const NODE_ENTRIES = '^packages/language/src/(server/server|server/worker|file-host)\\.ts$';

const forbidden = [
  onlyImports('core'),
  onlyImports('fitting', 'core'),
  onlyImports('presenter', 'core', 'fitting'),
  onlyImports('language', 'core', 'fitting', 'presenter'),
  onlyImports('report', 'core', 'fitting', 'presenter'),
  onlyImports('files', 'core'),
  onlyImports('cli', 'core', 'fitting', 'presenter', 'language', 'report', 'files'),
  onlyImports('extension', 'core', 'fitting', 'presenter', 'language', 'report', 'files'),
  ...LANGUAGE_LAYERS.slice(0, -1).map((layer, index) => ({
    name: 'language-layers',
    from: { path: `^packages/language/src/${layer}[/.]` },
    to: { path: `^packages/language/src/(${LANGUAGE_LAYERS.slice(index + 1).join('|')})[/.]` },
  })),
  {
    name: 'no-cycles',
    from: {},
    to: { circular: true },
  },
  {
    name: 'views-load-no-reader',
    from: { path: '^packages/(presenter|report)/src/' },
    to: { path: '^packages/fitting/', pathNot: 'src/findings\\.ts$', dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'computing-needs-no-node',
    from: { path: '^packages/(core|fitting|presenter|language)/src/', pathNot: NODE_ENTRIES },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'only-language-knows-langium',
    from: { pathNot: '^packages/language/' },
    to: { path: '(^|node_modules/)(langium|chevrotain)' },
  },
  {
    name: 'only-the-outer-layer-knows-lsp',
    from: {
      pathNot: '^packages/(extension/|language/src/(lsp|server)/|cli/src/commands/lsp)',
    },
    to: {
      path: [
        '(^|node_modules/)(vscode-(languageserver|languageclient|jsonrpc)|langium/(lib/)?lsp)',
        '^packages/language/src/(lsp|server)/',
      ],
    },
  },
  {
    name: 'only-the-extension-knows-vscode',
    from: { pathNot: '^packages/extension/' },
    to: { path: '^vscode$|node_modules/@types/vscode/' },
  },
  {
    name: 'every-import-resolves',
    from: {},
    to: { couldNotResolve: true, pathNot: '^vscode$' },
  },
];

export default {
  forbidden: forbidden.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: '^packages/[^/]+/(bin|dist|test)/',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
