import { Kind, type Region } from '@heddle/native/internal';
import { MEMORY_LENGTH } from './job.ts';

/** Leaves room for the header that every object has. */
const START = 16;

const kind = new Kind('Soak', 1, START + MEMORY_LENGTH);

class Memory {
  readonly view: Int32Array;

  constructor({ words }: Region) {
    this.view = words.view.subarray(words.base + START);
  }
}

/** Plain words that processes share. No public class gives them, so this is an opened object of a kind of its own. */
export const openMemory = (directory: string): Int32Array => kind.open(Memory, 'memory', { directory }).view;
