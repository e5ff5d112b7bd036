export type { AsyncWaitOptions, Handle, SharedOptions, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { Barrier } from './barrier.ts';
