import { RecMutex } from '@heddle/recmutex';
import { lockedBank } from '../bank/locked-bank.ts';

export default lockedBank<RecMutex>(RecMutex, (lock) => ({
  write: (fn, options) => lock.withLock(() => lock.withLock(fn), options),
  writeAsync: (fn, options) => lock.withLockAsync(() => lock.withLock(fn), options),
  read: (fn, options) => lock.withLock(fn, options),
}));
