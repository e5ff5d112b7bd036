// How a thread tells one shared object from another. Each gets a serial number when somebody first asks.
import { randomWord, threadLocal } from '../memory/heap.ts';
import { SERIAL } from '../memory/object-layout.ts';
import type { Words } from '../memory/words.ts';
import { selfId, selfSlot } from './self.ts';

/** The low bits of a serial's first word are no part of the number. `isSameMemory` makes its marks in them. */
const SCRATCH_BITS = 12;
const SCRATCH = (1 << SCRATCH_BITS) - 1;

/** Something that a thread keeps about a shared object. */
export interface Use {
  /** The object's memory while the thread holds the object or waits for it. At other times it must be free to go. */
  readonly view: Words | undefined;
}

const issued = threadLocal('identities', () => ({ count: 0 }));

/** This thread's holds and its async waits, by identity. */
export const uses = threadLocal('uses', () => ({ holds: new Map<number, Use>(), waits: new Map<number, Use>() }));

/**
 * A number that is the same through every view of the object's memory, in any buffer object: the key of what a thread
 * keeps about it. It is even, so an object may use the next number as a second key.
 */
export function identityOf(words: Words): number {
  if (words.load(SERIAL + 1) === 0) {
    words.cas(SERIAL, 0, randomWord());
    words.cas(SERIAL + 1, 0, (Math.imul(selfId, 0x9e3779b1) + ++issued.count) | 0 || 1);
  }
  const serial = ((words.load(SERIAL) >>> SCRATCH_BITS) * 2 ** 32 + (words.load(SERIAL + 1) >>> 0)) * 2;
  if (words.isInHeap) return serial;

  // A program can copy the bytes of an object in its own buffer, serial number and all. That does no harm until a
  // thread uses both at once, and then the second gets a new number.
  const inUse = uses.holds.get(serial)?.view ?? uses.waits.get(serial)?.view;
  if (!inUse || isSameMemory(words, inUse)) return serial;
  words.store(SERIAL + 1, 0);
  return identityOf(words);
}

/** Two buffer objects can be one memory. They are if two marks that this thread makes in one both show in the other. */
function isSameMemory(a: Words, b: Words): boolean {
  if (a.view.byteOffset + 4 * a.base !== b.view.byteOffset + 4 * b.base) return false;
  return a.view.buffer === b.view.buffer || [1, 3].every((tag) => shows(a, b, (selfSlot << 2) | tag));
}

function shows(a: Words, b: Words, mark: number): boolean {
  for (;;) {
    const marked = (a.load(SERIAL) & ~SCRATCH) | mark;
    a.store(SERIAL, marked);
    if (b.load(SERIAL) === marked) return true;
    // Unless another thread has made its own mark meanwhile.
    if (a.load(SERIAL) === marked) return false;
  }
}
