// Parties hold one or two of a few keys. A key that is doubled shows in the books, and one that is lost is a hang.
import { KeyedMutex } from '@heddle/keyedmutex';
import { Occupancy } from '../occupancy.ts';
import type { Workload } from '../workload.ts';

/** Of several sizes, so that their records split and join the table's memory. */
const KEYS = [0, 'a', 'b'.repeat(100), 'c'.repeat(700)];
const maxBytes = 4096;

const holders = new Occupancy(0, KEYS.length);

const create = (): KeyedMutex => new KeyedMutex({ name: 'keys', maxBytes });

/** How many keys can be held at once. */
function roomIn(locks: KeyedMutex): number {
  try {
    for (let key = 1; ; key++) locks.tryLock(key);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MAP_FULL') throw error;
    return locks.size;
  }
}

export default {
  create,
  open: (options) => KeyedMutex.open('keys', { maxBytes, ...options }),

  start(locks, party) {
    const { random, slot } = party;
    const keyAt = (index: number): string | number => (party.sabotage ? `${slot} ${index}` : KEYS[index]!);
    function use(index: number): void {
      holders.enter(party, index, `the lock of key ${index}`);
      party.hold();
      // Keys are taken in order, so there is no deadlock.
      const next = index + 1 + random(2 * KEYS.length);
      if (next < KEYS.length) locks.withLock(keyAt(next), () => use(next));
      holders.leave(party, index);
    }
    return () => {
      // Nobody else wants this key, so only a later sweep can remove what a kill leaves of it.
      const own = locks.tryLock(`${slot}: ${random(1e9)}`);
      if (!own) throw new Error('The books are out: a key that nobody holds was refused');
      own.unlock();
      const index = random(KEYS.length);
      return party.either(
        () => locks.withLock(keyAt(index), () => use(index)),
        () => locks.withLockAsync(keyAt(index), () => use(index)),
      );
    };
  },

  afterKill: (_, { books }, slot) => holders.forget(books, slot),

  finish(locks, _, timeout) {
    for (const key of KEYS) locks.lock(key, { timeout }).unlock();
    const [room, wanted] = [locks, create()].map(roomIn);
    if (room !== wanted) throw new Error(`The table has room for ${room} keys, and a new one for ${wanted}`);
  },
} satisfies Workload<KeyedMutex>;
