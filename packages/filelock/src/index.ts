export type { Guard, Handle } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { FileLock } from './file-lock.ts';
export type { AsyncFileLockOptions, FileLockOptions, TryFileLockOptions } from './options.ts';
