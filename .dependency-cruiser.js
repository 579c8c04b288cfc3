/** The import rules of docs/architecture.md. test/import-rules.test.ts shows that each one can fail. */

/** Forbids a package's source every package of ours but itself and those named. */
function onlyImports(name, ...allowed) {
  return {
    name: `${name}-imports`,
    from: { path: `^packages/${name}/src/` },
    to: { path: '^packages/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
  };
}

const forbidden = [
  onlyImports('core'),
  onlyImports('fitting', 'core'),
  onlyImports('presenter', 'core', 'fitting'),
  onlyImports('language', 'core', 'fitting', 'presenter'),
  onlyImports('report', 'core', 'fitting', 'presenter'),
  onlyImports('cli', 'core', 'fitting', 'presenter', 'language', 'report'),
  onlyImports('extension', 'core', 'fitting', 'presenter', 'language', 'report'),
  {
    name: 'report-takes-only-types-from-fitting',
    from: { path: '^packages/report/src/' },
    to: { path: '^packages/fitting/', dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'computing-needs-no-node',
    from: { path: '^packages/(core|fitting)/src/' },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'only-language-knows-langium',
    from: { pathNot: '^packages/language/' },
    to: { path: '(^|node_modules/)(langium|chevrotain)' },
  },
  {
    name: 'only-the-outer-layer-knows-lsp',
    from: { pathNot: '^packages/(extension/|language/src/(editor|server)/|cli/src/commands/lsp)' },
    to: {
      path: [
        '(^|node_modules/)(vscode-(languageserver|languageclient|jsonrpc)|langium/(lib/)?lsp)',
        '^packages/language/src/(editor|server)/',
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
