export const STYLESHEET = 'body { margin: 0 }';
