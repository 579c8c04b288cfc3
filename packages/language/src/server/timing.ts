/** The pause in typing after which a document is analysed. */
export const DEBOUNCE_MS = 150;

/** How long diagnostics and hints outlive their text. Withdrawing them at each key would make them flicker. */
export const LINGER_MS = 400;

/** How long a hover waits for figures before it answers without them. */
export const HOVER_PATIENCE_MS = 1500;

/** How long a cancelled job has to reach a checkpoint before its thread is ended. Parsing has none. */
export const CANCEL_GRACE_MS = 2000;

/** Files are polled: that needs nothing of the client, and works for missing files and network drives. */
export const FILE_POLL_MS = 500;

/** How long the first verdicts wait for the search for importers, which takes seconds in a very large workspace. */
export const SEARCH_PATIENCE_MS = 1000;

/** Rejects with the signal's reason if it has aborted by then. */
export async function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, ms));
  signal?.throwIfAborted();
}
