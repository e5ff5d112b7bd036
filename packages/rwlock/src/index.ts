export type {
  AsyncLockOptions,
  AsyncWaitOptions,
  Guard,
  Handle,
  LockOptions,
  OpenOptions,
  RecoverOptions,
  SharedOptions,
  WaitOptions,
} from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { RWLock } from './rwlock.ts';
