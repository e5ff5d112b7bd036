// All of this package. It is built as one module, `#core`, since Node takes a millisecond for each file that it imports.
export * from './index.ts';
export * from './internal.ts';
