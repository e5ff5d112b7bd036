import { Mutex } from '@heddle/mutex';
import { lockedBank } from '../bank/locked-bank.ts';

export default lockedBank<Mutex>(Mutex, (lock) => ({
  write: (fn, options) => lock.withLock(fn, options),
  writeAsync: (fn, options) => lock.withLockAsync(fn, options),
  read: (fn, options) => lock.withLock(fn, options),
}));
