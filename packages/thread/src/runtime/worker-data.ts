// A module that was written for a bare `Worker`, or for another pool, reads `workerData` as it loads.
import { decodeMessage, hasOutdatedStandIn, type Message } from '@heddle/transfer/internal';

function setWorkerData(data: unknown): void {
  Reflect.set(process.getBuiltinModule('node:worker_threads'), 'workerData', data);
  // A preload may have imported it by name already.
  process.getBuiltinModule('node:module').syncBuiltinESMExports();
}

/** Makes the user's data this thread's `workerData`. The result gives that data, and is for after the entry has loaded. */
export function openData(message: Message): () => unknown {
  // The entry is what registers classes. It may also bring its own copies of Heddle's, as it does in a bundle.
  let data = message.hasInstances ? undefined : decodeMessage(message);
  setWorkerData(data);
  return () => {
    if (!message.hasInstances && !hasOutdatedStandIn()) return data;
    data = decodeMessage(message);
    setWorkerData(data);
    return data;
  };
}
