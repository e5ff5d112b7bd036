// All of this package, for the text of its script.
export * from './index.ts';
export * from './internal.ts';
