// The words that every shared object starts with.
import { randomWord, threadLocal } from '../process/heap.ts';
import { selfId } from '../process/self.ts';
import type { Words } from '../words.ts';

/** Which kind of object lives here; 0 until one is opened. */
export const MARK = 0;
/** Two words that tell this object from all others; 0 until somebody asks. */
const IDENTITY = 1;
export const HEADER = 3;

const issued = threadLocal('identities', () => ({ count: 0 }));

/**
 * A number that is the same through every view of the object's memory, in any buffer object: the key of what a thread
 * keeps about it. It is even, so an object may use the next number as a second key.
 */
export function identityOf(words: Words): number {
  if (words.load(IDENTITY + 1) === 0) {
    words.cas(IDENTITY, 0, randomWord());
    words.cas(IDENTITY + 1, 0, (Math.imul(selfId, 0x9e3779b1) + ++issued.count) | 0 || 1);
  }
  return ((words.load(IDENTITY) >>> 12) * 2 ** 32 + (words.load(IDENTITY + 1) >>> 0)) * 2;
}
