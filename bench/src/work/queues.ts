import assert from 'node:assert/strict';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { Sample, Task } from '../row.ts';
import { type Member, type Share, startCrew } from './crew.ts';
import { measure } from './measure.ts';
import { payloadOf } from './payloads.ts';

interface Channel {
  send(message: unknown): void;
  receive(): unknown;
}

interface QueueKit<End = unknown> {
  /** The producer's end and the consumer's. */
  create(): Member<End>[];
  open(end: End): Channel;
}

/** How many values may wait, for every contestant. */
const CAPACITY = 64;

const kit = <End>(definition: QueueKit<End>): QueueKit => definition;

const kits: Record<string, () => Promise<QueueKit>> = {
  async heddle() {
    const { SharedQueue } = await import('@heddle/queue');
    return kit({
      create() {
        const data = new SharedQueue({ capacity: CAPACITY, maxBytes: 2 ** 27 }).toHandle();
        return [{ data }, { data }];
      },
      open(handle) {
        const queue = SharedQueue.fromHandle(handle);
        return { send: (message) => queue.push(message), receive: () => queue.pop() };
      },
    });
  },

  async port() {
    return kit<{ port: MessagePort; received: Int32Array }>({
      create() {
        const { port1, port2 } = new MessageChannel();
        const received = new Int32Array(new SharedArrayBuffer(4));
        return [port1, port2].map((port) => ({ data: { port, received }, transfer: [port] }));
      },
      // Polling is the quickest way to wait while each thread has a core.
      open({ port, received }) {
        let sent = 0;
        return {
          send(message) {
            while (sent - Atomics.load(received, 0) >= CAPACITY);
            sent++;
            port.postMessage(message);
          },
          receive() {
            for (;;) {
              const next = receiveMessageOnPort(port);
              if (!next) continue;
              Atomics.add(received, 0, 1);
              return next.message;
            }
          },
        };
      },
    });
  },
};

/** Thread 0 produces. Thread 1 consumes, and returns how many messages came whole and in their place. */
export default async function prepareShare(orders: { task: Task; end: unknown }, index: number): Promise<Share> {
  const channel = (await kits[orders.task.kit]!()).open(orders.end);
  const { make, isRight } = payloadOf(orders.task);
  const produce: Share = (count) => {
    for (let id = 0; id < count; id++) channel.send(make(id));
    return count;
  };
  const consume: Share = (count) => {
    let right = 0;
    for (let id = 0; id < count; id++) if (isRight(channel.receive(), id)) right++;
    return right;
  };
  return index === 0 ? produce : consume;
}

export async function messages(task: Task): Promise<Sample> {
  const ends = (await kits[task.kit]!()).create();
  const members = ends.map(({ data, transfer }) => ({ data: { task, end: data }, transfer }));
  const round = await startCrew(import.meta.url, members);
  return measure(task, 1, async (count) => {
    const outcome = await round(count);
    assert.equal(outcome.results[1], count, 'Messages came damaged or out of order');
    return outcome;
  });
}
