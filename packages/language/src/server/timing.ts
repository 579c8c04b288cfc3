/** The pause in typing after which a document is analysed. */
export const DEBOUNCE_MS = 150;

/** How long diagnostics and hints outlive their text. Withdrawing them at each key would make them flicker. */
export const LINGER_MS = 400;

/** How long a hover waits for figures before it answers without them. */
export const HOVER_PATIENCE_MS = 1500;

/** How long a cancelled job has to reach a checkpoint before its thread is ended. Parsing has none. */
export const CANCEL_GRACE_MS = 2000;

/** Data files are polled: that needs nothing of the client, and works for missing files and network drives. */
export const DATA_POLL_MS = 500;
