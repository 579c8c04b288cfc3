const VARIABLES = [
  'editor-background',
  'editor-foreground',
  'textLink-foreground',
  'focusBorder',
  'button-background',
  'button-foreground',
  'input-background',
  'contrastBorder',
];

/** The classes and colours that VS Code's four built-in kinds of theme give a webview. */
const THEMES = {
  light: ['vscode-light', '#ffffff #3b3b3b #005fb8 #005fb8 #005fb8 #ffffff #ffffff'],
  dark: ['vscode-dark', '#1f1f1f #cccccc #4daafc #0078d4 #0078d4 #ffffff #313131'],
  'high-contrast': [
    'vscode-high-contrast',
    '#000000 #ffffff #21a6ff #f38518 #000000 #ffffff #000000 #6fc3df',
  ],
  'high-contrast-light': [
    'vscode-high-contrast-light vscode-high-contrast',
    '#ffffff #292929 #0f4a85 #006bbd #0f4a85 #ffffff #ffffff #0f4a85',
  ],
};

export const THEME_NAMES = Object.keys(THEMES);

export function applyTheme(page, name) {
  const [classes, colours] = THEMES[name];
  const entries = colours.split(' ').map((colour, index) => [VARIABLES[index], colour]);
  return page.evaluate(
    ([classes, entries]) => {
      document.body.className = classes;
      document.documentElement.removeAttribute('style');
      for (const [variable, value] of entries)
        document.documentElement.style.setProperty(`--vscode-${variable}`, value);
    },
    [classes, [...entries, ['font-size', '13px']]],
  );
}
