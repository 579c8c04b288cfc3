/**
 * Gives an object fields that are worked out when first read. They are its own and enumerable, so that a copy, or a
 * message to another thread, has them as plain data.
 */
export function withLazyFields<Base extends object, Fields extends object>(
  base: Base,
  makers: { readonly [Key in keyof Fields]: () => Fields[Key] },
): Base & Fields {
  for (const [key, make] of Object.entries<() => unknown>(makers)) {
    const get = (): unknown => {
      const value = make();
      Object.defineProperty(base, key, { value, enumerable: true });
      return value;
    };
    Object.defineProperty(base, key, { get, enumerable: true, configurable: true });
  }
  return base as Base & Fields;
}
