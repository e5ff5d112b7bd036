// `#opened`: objects that processes share. In a browser, `no-index.ts` stands for it.
export { absoluteDirectory } from './directory.ts';
export { checkMatch, openObject } from './open.ts';
