import { CancellationError, window } from 'vscode';

/** Notifications turn `[a](command:x)` into a link, and users' names may be in the text. */
export function unlinked(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

export function warn(message: string): void {
  void window.showWarningMessage(unlinked(message));
}

/** Runs what the user asked for, and tells them if it fails. */
export async function reportingErrors(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (error instanceof CancellationError) return;
    void window.showErrorMessage(unlinked(error instanceof Error ? error.message : String(error)));
  }
}
