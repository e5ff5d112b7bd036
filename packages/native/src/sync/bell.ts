// A bell is one word that wakes everybody who listens to it, and costs one load to ring when nobody does.
//
// A waiter listens, then checks its condition, then parks on the value that `listen` gave. A waker changes the condition,
// then rings. Either the waiter sees the change, or the waker sees the listener and moves the word on.
import { ALL, wakeAsyncSleepers, wakeSleepers } from '../waiting/parking.ts';
import type { Wait } from '../waiting/wait.ts';
import type { Words } from '../words.ts';

const BLOCKING = 1;
const ASYNC = 2;
const LISTENERS = BLOCKING | ASYNC;

export function listen(words: Words, bell: number, wait: Wait): number {
  const mine = wait.blocking ? BLOCKING : ASYNC;
  for (;;) {
    const value = words.load(bell);
    if (value & mine || words.cas(bell, value, value | mine)) return value | mine;
  }
}

export function ring(words: Words, bell: number): void {
  for (let value = words.load(bell); value & LISTENERS; value = words.load(bell)) {
    // Clears the listeners' bits and counts one ring, in the bits above them.
    if (!words.cas(bell, value, ((value | LISTENERS) + 1) | 0)) continue;
    if (value & BLOCKING) wakeSleepers(words, bell, ALL);
    else wakeAsyncSleepers(words, bell);
    return;
  }
}
