// Loaded into the language server with `node --expose-gc --require`: answers a message with what its threads hold.
const { isMainThread } = process.getBuiltinModule('node:worker_threads');

const channel = new BroadcastChannel('heap');

function liveBytes() {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

if (isMainThread) {
  process.on('message', () => channel.postMessage('measure'));
  channel.onmessage = ({ data }) =>
    process.send?.({ heap: liveBytes() + data, rss: process.memoryUsage.rss() });
} else {
  channel.onmessage = () => channel.postMessage(liveBytes());
}
