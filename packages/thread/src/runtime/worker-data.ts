// A module that was written for a bare `Worker`, or for another pool, reads `workerData` as it loads.
import { countStandIns, decodeMessage, type Message } from '@heddle/transfer/internal';

function setWorkerData(data: unknown): void {
  Reflect.set(process.getBuiltinModule('node:worker_threads'), 'workerData', data);
  // A preload may have imported it by name already.
  process.getBuiltinModule('node:module').syncBuiltinESMExports();
}

/** Makes the user's data this thread's `workerData`. The result gives that data, and is for after the entry has loaded. */
export function openData(message: Message): () => unknown {
  const standIns = countStandIns();
  // The entry is what registers classes. In a bundle it may also bring Heddle's, for which there were only stand-ins.
  let data = message.hasInstances ? undefined : decodeMessage(message);
  const isFinal = !message.hasInstances && countStandIns() === standIns;
  setWorkerData(data);
  return () => {
    if (isFinal) return data;
    data = decodeMessage(message);
    setWorkerData(data);
    return data;
  };
}
