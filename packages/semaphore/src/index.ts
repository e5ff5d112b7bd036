export type { AsyncWaitOptions, Handle, OpenOptions, SharedOptions, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export type { AcquireOptions, AsyncAcquireOptions, PermitOptions } from './core.ts';
export type { Permit } from './permit.ts';
export { Semaphore } from './semaphore.ts';
