export type { AsyncWaitOptions, Handle, OpenOptions, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { type ClassOptions, registerClass } from '@heddle/transfer';
export { type PushOptions, type QueueOpenOptions, type QueueOptions, SharedQueue } from './queue.ts';
