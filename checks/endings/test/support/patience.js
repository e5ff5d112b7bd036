// Tests meet on a condition, never on a sleep. Only a hang outlasts the patience.
import { setTimeout } from 'node:timers/promises';
import { monotonicTime, waits } from '@heddle/native';

export const PATIENCE = 60_000;
/** Long enough for a waiter to look for a dead holder, and to confirm a cycle, twice over. */
export const MANY_SLICES = 450;

const still = new Int32Array(new SharedArrayBuffer(4));

function* polls(condition) {
  const deadline = monotonicTime() + PATIENCE;
  while (!condition()) {
    if (monotonicTime() > deadline) throw new Error(`Still false: ${condition}`);
    yield;
  }
}

export async function until(condition) {
  for (const _ of polls(condition)) await setTimeout(1);
}

/** Blocks in a way that Heddle knows nothing of, with the event loop stopped. */
export function stallUntil(condition) {
  for (const _ of polls(condition)) Atomics.wait(still, 0, 0, 1);
}

export const isWaiting = (threadId) => waits().some(({ thread }) => thread.id === threadId);

export const sharedWords = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

export function raise(words, index, value = 1) {
  Atomics.store(words, index, value);
  Atomics.notify(words, index);
}

/** The code of the error that `action` throws, or else its result. */
export function answerOf(action) {
  try {
    return action();
  } catch (error) {
    return error.code ?? error;
  }
}
