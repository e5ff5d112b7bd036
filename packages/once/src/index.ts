export type { AsyncWaitOptions, Handle, OpenOptions, SharedOptions, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { type ClassOptions, registerClass } from '@heddle/transfer';
export { Once, type OnceStatus } from './once.ts';
