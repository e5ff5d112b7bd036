// What the pool is built from. It is not for programs: nothing here is covered by our promises.
export { Child } from './child.ts';
export { describeEntry } from './entry.ts';
export { checkWorkerSettings, type WorkerSettings } from './options.ts';
export type { Driven, Driver, EntryDescription, EntryFunction } from './protocol.ts';
export { ONLY_IN_MAIN } from './record.ts';
export { wouldStartChain } from './start-chain.ts';
