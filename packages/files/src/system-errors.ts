import { getSystemErrorMap } from 'node:util';

const PLAINER: Readonly<Record<string, string>> = {
  EISDIR: 'it is a folder, not a file',
  ENOENT: 'there is no such file or folder',
  EBUSY: 'another program has it open',
  // Windows gives this code for both causes.
  EPERM: 'another program has it open, or you have no permission',
};

/** Why a file could not be read or written, without the system call's name. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = '', errno = 0 }: NodeJS.ErrnoException = error;
  return PLAINER[code] ?? getSystemErrorMap().get(errno)?.[1] ?? error.message;
}
