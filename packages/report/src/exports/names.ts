const LONGEST = 40;

/** Returns a function that turns each name into ASCII letters, digits and underscores, and never repeats itself. */
export function identifiers(): (name: string) => string {
  const taken = new Set<string>();
  const lastSuffix = new Map<string, number>();
  return (name) => {
    const words = name.normalize('NFKD').replace(/\p{M}/gu, '').match(/\w+/g);
    const stem = words?.join('_').slice(0, LONGEST) ?? 'x';
    let suffix = lastSuffix.get(stem) ?? 1;
    let id = stem;
    while (taken.has(id)) id = `${stem}_${++suffix}`;
    taken.add(id);
    lastSuffix.set(stem, suffix);
    return id;
  };
}

/** A name that cannot end its line or comment: every line break and control character becomes a space. */
export function onOneLine(name: string): string {
  return name.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
}
