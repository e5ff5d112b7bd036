import { Mutex } from '@heddle/mutex';
import type { LockOptions } from '@heddle/native';
import { RecMutex } from '@heddle/recmutex';
import { RWLock } from '@heddle/rwlock';

export const LOCKS = { mutex: Mutex, recmutex: RecMutex, rwlock: RWLock } as const;
export type LockName = keyof typeof LOCKS;
export type Lock = Mutex | RecMutex | RWLock;

/** The three locks behind one face. */
export interface Access {
  write(fn: () => void, options: LockOptions): void;
  writeAsync(fn: () => void, options: LockOptions): Promise<void>;
  read(fn: () => void, options: LockOptions): void;
}

export function accessTo(lock: Lock): Access {
  if (lock instanceof RWLock) return readersAndWriters(lock);
  const write: Access['write'] = (fn, options) => lock.withLock(fn, options);
  const nested = (fn: () => void): (() => void) => (lock instanceof RecMutex ? () => lock.withLock(fn) : fn);
  return {
    write: (fn, options) => write(nested(fn), options),
    writeAsync: (fn, options) => lock.withLockAsync(nested(fn), options),
    read: write,
  };
}

function readersAndWriters(lock: RWLock): Access {
  return {
    write: (fn, options) => lock.withWriteLock(fn, options),
    writeAsync: (fn, options) => lock.withWriteLockAsync(fn, options),
    read(fn, options) {
      try {
        lock.withReadLock(fn, { timeout: options.timeout });
      } catch (error) {
        // Only a writer can repair.
        if ((error as NodeJS.ErrnoException).code !== 'ERR_OWNER_DIED') throw error;
        lock.withWriteLock(fn, options);
      }
    },
  };
}
