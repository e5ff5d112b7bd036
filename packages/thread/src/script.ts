// All of this package that a thread with no files can need: the classes, and the runtime that `bootstrap.ts` calls.
export * from './index.ts';
export { runThread } from './runtime/main.ts';
