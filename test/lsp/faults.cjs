// Loaded with `node --require`, this makes a worker misbehave on any model that has one of these comments.
const { existsSync, promises, writeSync } = process.getBuiltinModule('node:fs');
const { basename, dirname, join } = process.getBuiltinModule('node:path');
const { isMainThread, parentPort, workerData } = process.getBuiltinModule('node:worker_threads');

const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

const FAULTS = {
  '// crash': () => process.exit(70),
  '// hang': () => sleep(Infinity),
  '// slow': () => sleep(1000),
  '// busy until cancelled': () => {
    while (Atomics.load(workerData.cancelled, 0) === 0) sleep(5);
  },
};

// As on Windows, a file cannot be read while Excel's lock file is beside it, and its own times do not change.
const { readFile } = promises;
promises.readFile = (file, ...rest) =>
  typeof file === 'string' && existsSync(join(dirname(file), `~$${basename(file)}`))
    ? Promise.reject(Object.assign(new Error('locked'), { code: 'EBUSY' }))
    : readFile(file, ...rest);
process.getBuiltinModule('node:module').syncBuiltinESMExports();

if (!isMainThread) {
  writeSync(2, 'worker started\n');
  const listen = parentPort.on.bind(parentPort);
  parentPort.on = (event, listener) =>
    listen(event, (job) => {
      for (const [comment, fault] of Object.entries(FAULTS)) {
        if (!job?.input?.text?.includes(comment)) continue;
        writeSync(2, `${comment}\n`);
        fault();
      }
      listener(job);
    });
}
