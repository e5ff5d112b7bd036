export type { AsyncWaitOptions, Guard, Handle, OpenOptions, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export type { LockKey } from './key-lock.ts';
export { KeyedMutex, type KeyedMutexOpenOptions, type KeyedMutexOptions } from './keyedmutex.ts';
