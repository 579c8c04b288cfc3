import colors from 'picocolors';

export type Style = ReturnType<typeof colors.createColors>;

/** Colour on a terminal only, unless NO_COLOR or FORCE_COLOR says otherwise. */
export function styleFor(stream: NodeJS.WriteStream): Style {
  const { FORCE_COLOR = '0' } = process.env;
  return colors.createColors(stream.isTTY ? stream.hasColors() : FORCE_COLOR !== '0');
}
