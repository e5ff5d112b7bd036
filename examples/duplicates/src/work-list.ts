// The one place where the threads meet: a ring of paths in shared memory, guarded by a Mutex.
// The scanner sleeps on one Cond while the ring is full, and the hashers sleep on another while it is empty.
import { Cond } from '@heddle/cond';
import { Mutex } from '@heddle/mutex';

const SLOTS = 256;
export const MAX_PATH_BYTES = 4096;

// Counters. The lock guards them, so they need no Atomics.
const ADDED = 0;
const TAKEN = 1;
const DONE = 2;
const CLOSED = 3;

/** Plain data, so that `Thread.spawn` can carry it. The locks in it arrive working. */
export interface WorkList {
  readonly mutex: Mutex;
  readonly hasWork: Cond;
  readonly hasMoved: Cond;
  readonly counters: Int32Array;
  readonly lengths: Int32Array;
  readonly paths: Uint8Array;
}

export function createWorkList(): WorkList {
  return {
    mutex: new Mutex({ name: 'work list' }),
    hasWork: new Cond({ name: 'has work' }),
    hasMoved: new Cond({ name: 'has moved' }),
    counters: new Int32Array(new SharedArrayBuffer(4 * 4)),
    lengths: new Int32Array(new SharedArrayBuffer(4 * SLOTS)),
    paths: new Uint8Array(new SharedArrayBuffer(SLOTS * MAX_PATH_BYTES)),
  };
}

/** Adds a path, waiting for room. False if there was none within `timeout`. */
export function add(list: WorkList, path: Buffer, timeout: number): boolean {
  const { mutex, counters } = list;
  using _ = mutex.lock();
  if (!list.hasMoved.waitFor(mutex, () => counters[ADDED]! - counters[TAKEN]! < SLOTS, { timeout })) return false;
  const slot = counters[ADDED]!++ % SLOTS;
  list.paths.set(path, slot * MAX_PATH_BYTES);
  list.lengths[slot] = path.length;
  list.hasWork.signal();
  return true;
}

/** Says that no more paths will come. */
export function close(list: WorkList): void {
  using _ = list.mutex.lock();
  list.counters[CLOSED] = 1;
  list.hasWork.broadcast();
}

/** Takes the next path, with its place in the order of adding. `undefined` once the list is closed and empty. */
export function take(list: WorkList): { index: number; path: Buffer } | undefined {
  const { mutex, counters } = list;
  using _ = mutex.lock();
  list.hasWork.waitFor(mutex, () => counters[TAKEN]! < counters[ADDED]! || counters[CLOSED] === 1);
  if (counters[TAKEN] === counters[ADDED]) return undefined;
  const index = counters[TAKEN]!++;
  const start = (index % SLOTS) * MAX_PATH_BYTES;
  list.hasMoved.signal();
  return { index, path: Buffer.from(list.paths.subarray(start, start + list.lengths[index % SLOTS]!)) };
}

export function markDone(list: WorkList): void {
  using _ = list.mutex.lock();
  if (++list.counters[DONE]! === list.counters[ADDED]) list.hasMoved.signal();
}

/** Waits until every path is done, or for `timeout`. Gives how many are. */
export function countDone({ mutex, hasMoved, counters }: WorkList, timeout: number): number {
  using _ = mutex.lock();
  hasMoved.waitFor(mutex, () => counters[DONE] === counters[ADDED], { timeout });
  return counters[DONE]!;
}
