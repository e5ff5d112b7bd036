// Parking for users' own primitives, on the same waiting loop as ours.
import { Words } from './memory/words.ts';
import { check, isSharedBuffer, wrongType } from './support/arguments.ts';
import { ALL, wakeSleepers } from './waiting/parking.ts';
import { SLOW_POLL, whileEqual } from './waiting/steps.ts';
import { type AsyncWaitOptions, Wait, type WaitOptions } from './waiting/wait.ts';

const subject = { label: 'a word of shared memory' };

/**
 * Blocks while `words[index]` is `expected`, until a `wake`. It may return early, so call it in a loop.
 * @throws `ERR_TIMEOUT`, `ERR_CANNOT_BLOCK`
 */
export function park(words: Int32Array, index: number, expected: number, options?: WaitOptions): void {
  check.wait(options, true);
  new Wait(subject, options, 'parkAsync').block(whileEqual(checked(words, index, expected), index, expected));
}

/** `park` without blocking. Both kinds of waiter can share a word. */
export async function parkAsync(
  words: Int32Array,
  index: number,
  expected: number,
  options?: AsyncWaitOptions,
): Promise<void> {
  check.wait(options, false);
  const memory = checked(words, index, expected);
  const wait = new Wait(subject, options);
  wait.pollInterval = SLOW_POLL;
  await wait.queue(wait, whileEqual(memory, index, expected));
}

/** Wakes at least `count` of the waiters on `words[index]`, by default all. Change the word first. */
export function wake(words: Int32Array, index: number, count: number = Infinity): void {
  const memory = checked(words, index, 0);
  check.integer('count', count, 0, Infinity);
  if (count > 0) wakeSleepers(memory, index, Math.min(count, ALL));
}

function checked(words: Int32Array, index: number, expected: number): Words {
  if (words?.[Symbol.toStringTag] !== 'Int32Array' || !isSharedBuffer(words.buffer)) {
    throw wrongType('words', 'an Int32Array on a SharedArrayBuffer', words);
  }
  check.integer('index', index, 0, words.length - 1);
  check.integer('expected', expected, -(2 ** 31), 2 ** 31 - 1);
  return new Words(words);
}
