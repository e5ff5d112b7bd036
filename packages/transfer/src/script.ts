// All of this package, for a thread that has no files to load it from.
export * from './index.ts';
export * from './internal.ts';
