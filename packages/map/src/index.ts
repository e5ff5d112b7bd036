export type { AsyncWaitOptions, Handle, OpenOptions, WaitOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { type ClassOptions, registerClass } from '@heddle/transfer';
export type { MapKey } from './key.ts';
export { type Entry, SharedMap } from './map.ts';
export type { MapOpenOptions, MapOptions, RangeOptions } from './options.ts';
