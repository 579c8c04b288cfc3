/** The tag has editors highlight a template as CSS, and Prettier format it. */
export const css = String.raw;
