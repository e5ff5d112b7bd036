import { RWLock } from '@heddle/rwlock';
import { lockedBank } from '../bank/locked-bank.ts';

export default lockedBank<RWLock>(RWLock, (lock) => ({
  write: (fn, options) => lock.withWriteLock(fn, options),
  writeAsync: (fn, options) => lock.withWriteLockAsync(fn, options),
  read(fn, options) {
    try {
      lock.withReadLock(fn);
    } catch (error) {
      // Only a writer can repair.
      if ((error as NodeJS.ErrnoException).code !== 'ERR_OWNER_DIED') throw error;
      lock.withWriteLock(fn, options);
    }
  },
}));
