import type { Connection } from 'vscode-languageserver';
import type { OpenModels } from './open-models.js';
import { Follow, LiveAnalysis, Unfollow } from './protocol.js';
import type { Revision } from './revision.js';

/** Sends whole analyses, but only of the documents that the client follows: they can be large. */
export function serveFollowing(connection: Connection, models: OpenModels): void {
  const followed = new Set<string>();

  function send({ uri, version, result }: Revision): void {
    if (!result || !followed.has(uri)) return;
    void connection.sendNotification(LiveAnalysis, { uri, version, analysis: result.analysis });
  }

  models.on('analyzed', send);
  connection.onNotification(Unfollow, ({ uri }) => void followed.delete(uri));
  connection.onNotification(Follow, ({ uri }) => {
    followed.add(uri);
    const revision = models.find(uri);
    if (revision) send(revision);
  });
}
