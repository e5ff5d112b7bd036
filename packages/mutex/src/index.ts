export type {
  AsyncLockOptions,
  Guard,
  Handle,
  LockOptions,
  OpenOptions,
  RecoverOptions,
  SharedOptions,
} from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { Mutex } from './mutex.ts';
