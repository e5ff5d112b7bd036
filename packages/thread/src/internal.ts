// What the pool is built from. It is not for programs: nothing here is covered by our promises.
export { Child } from './child.ts';
export { describeEntry } from './entry.ts';
export { checkSpawnOptions } from './options.ts';
export type { Driver, EntryDescription } from './protocol.ts';
