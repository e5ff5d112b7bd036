export type { AsyncWaitOptions, Handle, OpenOptions, SharedOptions, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { Barrier } from './barrier.ts';
