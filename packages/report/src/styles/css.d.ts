/** A stylesheet as text: esbuild gives that for the import attribute, and Vitest for `?raw`. */
declare module '*.css?raw' {
  const text: string;
  export default text;
}
