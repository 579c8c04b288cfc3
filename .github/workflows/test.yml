name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [24]
        vscode: [stable]
        # The oldest Node and VS Code that the two package.json files allow.
        include:
          - { os: ubuntu-latest, node: '20.19', vscode: 1.92.0 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm test
      - name: Run the extension's suite in desktop VS Code
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npx vitest run --config test/vitest.config.js test/extension/suite.check.ts
        env:
          VSCODE: ${{ matrix.vscode }}
