// Parking for users' own primitives, on the same waiting loop as ours.
import { checkInteger, isSharedBuffer, wrongType } from './arguments.ts';
import { block } from './waiting/blocking.ts';
import { Line } from './waiting/line.ts';
import { ALL, wakeSleepers } from './waiting/parking.ts';
import { type AsyncWaitOptions, checkWait, parkOn, type Steps, Wait, type WaitOptions } from './waiting/wait.ts';
import { Words } from './words.ts';

const subject = { label: 'a word of shared memory' };

/**
 * Blocks while `words[index]` is `expected`, until a `wake`. It may return early, so call it in a loop.
 * @throws `ERR_TIMEOUT`, `ERR_CANNOT_BLOCK`
 */
export function park(words: Int32Array, index: number, expected: number, options?: WaitOptions): void {
  checkWait(options, true);
  block(new Wait(subject, options, 'parkAsync'), whileEqual(checked(words, index, expected), index, expected));
}

/** `park` without blocking. Both kinds of waiter can share a word. */
export async function parkAsync(
  words: Int32Array,
  index: number,
  expected: number,
  options?: AsyncWaitOptions,
): Promise<void> {
  checkWait(options, false);
  const memory = checked(words, index, expected);
  const wait = new Wait(subject, options);
  try {
    await Line.wait(wait, wait, whileEqual(memory, index, expected));
  } catch (error) {
    // The sleep lives on in the runtime's queue, where it would swallow a wake-up. This flushes it out.
    wakeSleepers(memory, index, ALL);
    throw error;
  }
}

/** Wakes at least `count` of the waiters on `words[index]`, by default all. Change the word first. */
export function wake(words: Int32Array, index: number, count: number = Infinity): void {
  const memory = checked(words, index, 0);
  checkInteger('count', count, 0, Infinity);
  if (count > 0) wakeSleepers(memory, index, Math.min(count, ALL));
}

export function* whileEqual(words: Words, index: number, expected: number): Steps<void> {
  while (words.load(index) === expected) if (yield parkOn(words, index, expected)) return;
}

function checked(words: Int32Array, index: number, expected: number): Words {
  if (words?.[Symbol.toStringTag] !== 'Int32Array' || !isSharedBuffer(words.buffer)) {
    throw wrongType('words', 'an Int32Array on a SharedArrayBuffer', words);
  }
  checkInteger('index', index, 0, words.length - 1);
  checkInteger('expected', expected, -(2 ** 31), 2 ** 31 - 1);
  return new Words(words);
}
