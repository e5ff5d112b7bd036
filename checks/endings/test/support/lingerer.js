// A plain worker that takes a lock as it exits.
import { workerData } from 'node:worker_threads';
import { Mutex } from '@heddle/mutex';
import { raise } from './patience.js';

const { handle, stage, deferred } = workerData;
const [HOLDING, LET_GO] = [0, 1];

process.on('exit', async () => {
  if (deferred) await undefined;
  Mutex.fromHandle(handle).withLock(() => {
    raise(stage, HOLDING);
    Atomics.wait(stage, LET_GO, 0);
  });
});
