/** Where a file is once `from`, which is the file or a folder above it, has become `to`. All are URIs. */
export function renamedUri(file: string, from: string, to: string): string | undefined {
  return file === from || file.startsWith(`${from}/`) ? to + file.slice(from.length) : undefined;
}
