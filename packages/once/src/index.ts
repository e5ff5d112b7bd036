export type { AsyncWaitOptions, Handle, SharedOptions, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { Once, type OnceStatus } from './once.ts';
