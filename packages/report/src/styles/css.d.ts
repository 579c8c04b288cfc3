/** A stylesheet as text: the build loads `.css` so, and Vitest does for `?raw`. */
declare module '*.css?raw' {
  const text: string;
  export default text;
}
