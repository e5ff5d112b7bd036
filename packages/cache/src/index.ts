export type { Handle, OpenOptions } from '@heddle/native';
export { HeddleError } from '@heddle/native';
export { type ClassOptions, registerClass } from '@heddle/transfer';
export { type CacheStats, SharedCache } from './cache.ts';
export type { CacheKey } from './key.ts';
export type { CacheOpenOptions, CacheOptions, FetchOptions, TtlOptions } from './options.ts';
