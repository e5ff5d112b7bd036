// The thread's side of `pool.stream`. `../stream.ts` is the other.
import { show } from '@heddle/native/internal';
import { encodeToSend } from '@heddle/transfer/internal';
import { COUNT_MASK, CREDIT, STOP, YIELDED } from '../layout.ts';
import type { Channel } from './channel.ts';

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

export const isGenerator = (value: unknown): boolean =>
  /^\[object (Async)?Generator\]$/.test(Object.prototype.toString.call(value));

function iteratorOf(result: unknown): AnyIterator {
  const source = Object(result) as Partial<AsyncIterable<unknown> & Iterator<unknown>>;
  const iterator = source[Symbol.asyncIterator]?.() ?? source;
  if (typeof iterator.next === 'function') return iterator as AnyIterator;
  throw new TypeError(`stream() needs a generator function, and this one returned ${show(result)}. Use run() for it.`);
}

/** Sends the owner what a task's generator yields, as far ahead as its reader allows. Gives what the generator returns. */
export async function sendValues(result: unknown, slot: number, channel: Channel): Promise<unknown> {
  const { slots } = channel;
  const iterator = iteratorOf(await result);
  for (let yielded = 0; ; ) {
    const mayGoOn = (): boolean => slots.load(slot, CREDIT) !== yielded;
    if (!mayGoOn()) await channel.until(mayGoOn);
    if (slots.load(slot, CREDIT) === STOP) return void (await iterator.return?.());
    const step = await iterator.next();
    if (step.done) return step.value;
    try {
      encodeToSend(await step.value, 'value').send((value, transfer) =>
        channel.post({ yielded: slot, value }, transfer),
      );
    } catch (error) {
      await iterator.return?.();
      throw error;
    }
    yielded = (yielded + 1) & COUNT_MASK;
    slots.store(slot, YIELDED, yielded);
    slots.callOwner();
  }
}
