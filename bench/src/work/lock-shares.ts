// What each thread does with a lock. glib-locks.c does the same in C: change both together.

import type { Share } from './crew.ts';
import { type Lock, lockKits } from './lock-kits.ts';
import { now } from './measure.ts';

/** The counters that the lock guards. Real work adds 1 to each of them. */
export const CELLS = 256;
export const READS_PER_WRITE = 99;
/** How many times the greedy thread does the real work in one hold. */
const GREED = 100;
/** A lock that starves its waiter would do so for ever, so the greedy thread stops after this many nanoseconds. */
const GREED_LIMIT = 1e9;

export interface LockOrders {
  workload: string;
  kit: string;
  shared: unknown;
  cells: Int32Array;
  /** Set when the greedy thread's victim has finished. */
  done: Int32Array;
}

function addToAll(cells: Int32Array): void {
  for (let i = 0; i < CELLS; i++) cells[i]!++;
}

/** A share that returns how many times it added 1 to the first cell. */
type Workload = (lock: Lock, orders: LockOrders, index: number) => Share;

const workloads: Record<string, Workload> = {
  counter(lock, { cells }) {
    const increment = (): void => void cells[0]!++;
    return (count) => {
      for (let i = 0; i < count; i++) lock.locked(increment);
      return count;
    };
  },

  turns(lock, { cells }, index) {
    const takeTurn = (): void => {
      while ((cells[0]! & 1) !== index) lock.wait!();
      cells[0]!++;
      lock.signal!();
    };
    return (count) => {
      for (let i = 0; i < count; i++) lock.locked(takeTurn);
      return count;
    };
  },

  realWork(lock, { cells }) {
    const own = new Int32Array(CELLS);
    const write = (): void => addToAll(cells);
    return (count) => {
      own.fill(0);
      for (let i = 0; i < count; i++) {
        lock.locked(write);
        addToAll(own);
      }
      return own[CELLS - 1]!;
    };
  },

  readMostly(lock, { cells }) {
    const reading = lock.reading ?? lock.locked;
    const write = (): void => addToAll(cells);
    const read = (): void => {
      let differences = 0;
      for (let i = 1; i < CELLS; i++) differences |= cells[i]! ^ cells[0]!;
      if (differences !== 0) throw new Error('A reader saw half a write');
    };
    return (count) => {
      for (let i = 0; i < count; i++) {
        lock.locked(write);
        for (let j = 0; j < READS_PER_WRITE; j++) reading(read);
      }
      return count;
    };
  },

  /** Thread 0 is greedy. Thread 1 asks for the lock once a millisecond, and returns its longest wait instead. */
  greedy(lock, { cells, done }, index) {
    const hog = (): void => {
      for (let i = 0; i < GREED; i++) addToAll(cells);
    };
    const greed: Share = () => {
      const deadline = now() + GREED_LIMIT;
      let holds = 0;
      // The clock is read seldom, since time spent outside the lock is a chance for the victim.
      for (; Atomics.load(done, 0) === 0 && (holds % 256 !== 0 || now() < deadline); holds++) lock.locked(hog);
      return holds * GREED;
    };
    let entered = 0;
    const enter = (): void => {
      entered = now();
      addToAll(cells);
    };
    const victim: Share = (count) => {
      let worst = 0;
      for (let i = 0; i < count; i++) {
        Atomics.wait(done, 0, 0, 1);
        const asked = now();
        lock.locked(enter);
        worst = Math.max(worst, entered - asked);
      }
      Atomics.store(done, 0, 1);
      return worst;
    };
    return index === 0 ? greed : victim;
  },
};

/** No lock at all: what the two `Atomics` operations that stand in its place cost by themselves. */
const bareWorkloads: Record<string, (cells: Int32Array, index: number) => Share> = {
  counter: (cells) => (count) => {
    for (let i = 0; i < count; i++) {
      Atomics.add(cells, 0, 2);
      Atomics.sub(cells, 0, 1);
    }
    return count;
  },

  turns: (cells, index) => (count) => {
    for (let i = 0; i < count; i++) {
      for (let turn = Atomics.load(cells, 0); (turn & 1) !== index; turn = Atomics.load(cells, 0)) {
        Atomics.wait(cells, 0, turn);
      }
      Atomics.add(cells, 0, 1);
      Atomics.notify(cells, 0, 1);
    }
    return count;
  },
};

export default async function prepareShare(orders: LockOrders, index: number): Promise<Share> {
  if (orders.kit === 'bare') return bareWorkloads[orders.workload]!(orders.cells, index);
  const kit = await lockKits[orders.kit]!();
  return workloads[orders.workload]!(kit.open(orders.shared), orders, index);
}
