import { parentPort, workerData } from 'node:worker_threads';
import type { Orders, Report, Share } from './crew.ts';
import { now } from './measure.ts';

const { module, data, index, threads, arrivals }: Orders = workerData;
const share: Share = await (await import(module)).default(data, index);
let rounds = 0;

function meetTheOthers(): void {
  const everyone = ++rounds * threads;
  let arrived = Atomics.add(arrivals, 0, 1) + 1;
  if (arrived === everyone) Atomics.notify(arrivals, 0);
  for (; arrived < everyone; arrived = Atomics.load(arrivals, 0)) Atomics.wait(arrivals, 0, arrived);
}

parentPort!.on('message', (count: number) => {
  meetTheOthers();
  const start = now();
  const result = share(count);
  parentPort!.postMessage({ start, end: now(), result } satisfies Report);
});
parentPort!.postMessage('ready');
