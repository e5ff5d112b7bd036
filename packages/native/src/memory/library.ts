// Texts that any thread can publish and every other can then read: the code of packages whose objects cross threads.
// An entry is written in full and then published by one compare-and-swap, as a named object is.
import { reserve } from './allocate.ts';
import { isExtended } from './heap.ts';
import { LAYOUT, LIBRARY, LIBRARY_INDEX, LIBRARY_INDEX_SIZE, LIBRARY_SIZE, LIBRARY_USED } from './layout.ts';
import { readText, wordsFor, writeText } from './text.ts';
import { heap } from './words.ts';

/** Other releases use the same heap, and must not be given this one's texts. */
const keyOf = (name: string): string => `${name} v${LAYOUT}`;

/** The position of the text that follows this key, or 0. */
function find(key: string): number {
  for (let i = 0; isExtended && i < LIBRARY_INDEX_SIZE; i++) {
    const entry = heap.load(LIBRARY_INDEX + i);
    if (entry === 0) break;
    if (readText(entry) === key) return entry + wordsFor(key.length);
  }
  return 0;
}

export const library = {
  /** Does nothing if the name has a text already, or there is no room. */
  publish(name: string, make: () => string): void {
    const key = keyOf(name);
    if (!isExtended || find(key)) return;
    const text = make();
    const [keySize, textSize] = [wordsFor(key.length), wordsFor(text.length)];
    const offset = reserve(LIBRARY_USED, LIBRARY_SIZE, keySize + textSize);
    if (offset < 0) return;
    writeText(LIBRARY + offset, keySize, key);
    writeText(LIBRARY + offset + keySize, textSize, text);
    for (let i = 0; i < LIBRARY_INDEX_SIZE && !heap.cas(LIBRARY_INDEX + i, 0, LIBRARY + offset); i++);
  },

  read(name: string): string | undefined {
    const at = find(keyOf(name));
    return at ? readText(at) : undefined;
  },
};
