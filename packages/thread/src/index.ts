export type { AsyncWaitOptions, Handle, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { type ClassOptions, move, registerClass } from '@heddle/transfer';
export type { Entry } from './entry.ts';
export type { Priority, SpawnOptions } from './options.ts';
export { Private, type PrivateOptions } from './private.ts';
export { Thread, type ThreadState } from './thread.ts';
