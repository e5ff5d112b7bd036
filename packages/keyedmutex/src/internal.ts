// What the cache is built from. It is not for programs: nothing here is covered by our promises.
export { KeyLock } from './key-lock.ts';
// Loading the class is what lets a thread with no files find this package's script.
export { KeyedMutex } from './keyedmutex.ts';
export { LAYOUT as KEY_TABLE_LAYOUT } from './layout.ts';
export { KeyTable } from './table.ts';
