import { createContext, Script } from 'node:vm';

const CALL = new Script('work()');
const context = createContext();

/**
 * Runs synchronous work, which a signal handler would have to wait for, and abandons it wherever it stands on Ctrl-C.
 * Says whether it ran to its end.
 */
export function interruptibly(work: () => void): boolean {
  context.work = work;
  try {
    CALL.runInContext(context, { breakOnSigint: true, displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    return false;
  }
}
