/** What stands between two pieces of text on one line. */
export function spaceBetween(left: string, right: string): string {
  return /^[,:%()/]/.test(right) || /[(/]$/.test(left) ? '' : ' ';
}
