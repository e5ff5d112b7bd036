// The messages of a queue, in shared memory. Everything here runs under the queue's lock.
//
// Memory is blocks of one cache line, and a message is a chain of them, so free space never fragments. Freed blocks are
// used again first, so pages are touched only as the queue grows. They are used in the order in which they were freed,
// which keeps a pusher off the cache lines that a popper has just had, and lets the processor fetch ahead of both.
//
// One word says whether a message exists: its LENGTH, written last by a push and first by a pop. The free list, the
// order and the counts all follow from those words, so `rebuild` mends whatever a killed thread left half done.
import type { Encoded } from '@heddle/transfer/internal';

const BLOCK = 16;
export const BLOCK_BYTES = 4 * BLOCK;

// A block's words. A block is named by its position, so 0 can mean none.
const NEXT = 0;
/** In a message's first block, its length in words. 0 in every other block. */
const LENGTH = 1;
const MORE_PAYLOAD = 2;
/** The message that was pushed next, if it has the same priority. Such a run takes one place in the heap. */
const FOLLOWER = 2;
/** Two words each. */
const PRIORITY = 4;
const SEQUENCE = 6;
const FIRST_PAYLOAD = 8;

// The store's own words.
const COUNT = 0;
const FREE_LIST = 1;
const FREE_COUNT = 2;
/** Blocks that have ever been used. */
const TOUCHED = 3;
const RUNS = 4;
/** The message pushed last, while it is there. */
const NEWEST = 5;
/** Two words. */
const PUSHES = 6;
/** The end of the free list, unless that is empty. */
const FREE_LAST = 8;

const blocksFor = (length: number): number =>
  length <= BLOCK - FIRST_PAYLOAD ? 1 : 1 + Math.ceil((length - (BLOCK - FIRST_PAYLOAD)) / (BLOCK - MORE_PAYLOAD));

/** Words for that many blocks, and for the heap of runs after them. */
export const wordsFor = (blocks: number): number => blocks * BLOCK + 2 * Math.ceil(blocks / 2);

export class Store {
  readonly #words: Int32Array;
  readonly #doubles: Float64Array;
  readonly #header: number;
  readonly #first: number;
  readonly #blocks: number;
  readonly #heap: number;

  /** `header` and `first` are the positions of the store's own words and of its first block. */
  constructor(buffer: SharedArrayBuffer, header: number, first: number, blocks: number) {
    this.#words = new Int32Array(buffer);
    this.#doubles = new Float64Array(buffer);
    this.#header = header;
    this.#first = first;
    this.#blocks = blocks;
    this.#heap = first + blocks * BLOCK;
  }

  get count(): number {
    return this.#words[this.#header + COUNT]!;
  }

  /** The length in words of the largest message that an empty store takes. */
  get largest(): number {
    return BLOCK - FIRST_PAYLOAD + (this.#blocks - 1) * (BLOCK - MORE_PAYLOAD);
  }

  hasRoomFor(length: number): boolean {
    const words = this.#words;
    return blocksFor(length) <= words[this.#header + FREE_COUNT]! + this.#blocks - words[this.#header + TOUCHED]!;
  }

  /** With no priority, the message goes in front of all. */
  push({ words: source, length }: Encoded, priority: number | undefined): void {
    const words = this.#words;
    const doubles = this.#doubles;
    const header = this.#header;

    const message = this.#allocate();
    let block = message;
    for (let from = 0, to = block + FIRST_PAYLOAD; ; to = block + MORE_PAYLOAD) {
      for (const end = Math.min(length, from + block + BLOCK - to); from < end; ) words[to++] = source[from++]!;
      const next = from < length ? this.#allocate() : 0;
      words[block + NEXT] = next;
      if (next === 0) break;
      block = next;
    }
    const sequence = ++doubles[(header + PUSHES) >> 1]!;
    doubles[(message + PRIORITY) >> 1] = priority ?? Infinity;
    doubles[(message + SEQUENCE) >> 1] = priority === undefined ? -sequence : sequence;
    words[message + FOLLOWER] = 0;
    words[message + LENGTH] = length;

    const newest = words[header + NEWEST]!;
    if (newest !== 0 && doubles[(newest + PRIORITY) >> 1] === priority) words[newest + FOLLOWER] = message;
    else this.#addRun(message);
    words[header + NEWEST] = priority === undefined ? 0 : message;
    words[header + COUNT]!++;
  }

  /** The length in words of the message that `pop` would give. */
  get nextLength(): number {
    return this.#words[this.#words[this.#heap]! + LENGTH]!;
  }

  /** Moves the first message into `target`. */
  pop(target: Int32Array): void {
    const words = this.#words;
    const header = this.#header;
    const message = words[this.#heap]!;
    const length = words[message + LENGTH]!;

    let block = message;
    let blocks = 1;
    for (let to = 0, from = block + FIRST_PAYLOAD; ; from = block + MORE_PAYLOAD, blocks++) {
      for (const end = Math.min(length, to + block + BLOCK - from); to < end; ) target[to++] = words[from++]!;
      if (to === length) break;
      block = words[block + NEXT]!;
    }
    words[message + LENGTH] = 0;

    // No message of this priority came between these two, so the follower belongs just where its leader was.
    const follower = words[message + FOLLOWER]!;
    if (follower !== 0) words[this.#heap] = follower;
    else this.#dropRun();
    if (words[header + NEWEST] === message) words[header + NEWEST] = 0;
    words[header + COUNT]!--;
    this.#free(message, block, blocks);
  }

  /** Works everything out again from the messages that exist. It may be killed, and run again. */
  rebuild(): void {
    const words = this.#words;
    const header = this.#header;
    const touched = words[header + TOUCHED]!;
    for (const word of [COUNT, FREE_LIST, FREE_COUNT, RUNS, NEWEST]) words[header + word] = 0;

    const inUse = new Uint8Array(touched);
    for (let index = 0; index < touched; index++) {
      const message = this.#first + index * BLOCK;
      if (words[message + LENGTH] === 0) continue;
      for (let block = message; block !== 0; block = words[block + NEXT]!) inUse[(block - this.#first) / BLOCK] = 1;
      words[message + FOLLOWER] = 0;
      words[header + COUNT]!++;
      this.#addRun(message);
    }
    for (let index = 0; index < touched; index++) {
      const block = this.#first + index * BLOCK;
      if (!inUse[index]) this.#free(block, block, 1);
    }
  }

  #allocate(): number {
    const words = this.#words;
    const block = words[this.#header + FREE_LIST]!;
    if (block === 0) return this.#first + BLOCK * words[this.#header + TOUCHED]!++;
    words[this.#header + FREE_LIST] = words[block + NEXT]!;
    words[this.#header + FREE_COUNT]!--;
    return block;
  }

  #free(first: number, last: number, blocks: number): void {
    const words = this.#words;
    const header = this.#header;
    words[last + NEXT] = 0;
    if (words[header + FREE_LIST] === 0) words[header + FREE_LIST] = first;
    else words[words[header + FREE_LAST]! + NEXT] = first;
    words[header + FREE_LAST] = last;
    words[header + FREE_COUNT]! += blocks;
  }

  #isBefore(a: number, b: number): boolean {
    const doubles = this.#doubles;
    const first = doubles[(a + PRIORITY) >> 1]!;
    const second = doubles[(b + PRIORITY) >> 1]!;
    return first === second ? doubles[(a + SEQUENCE) >> 1]! < doubles[(b + SEQUENCE) >> 1]! : first > second;
  }

  #addRun(message: number): void {
    const words = this.#words;
    const heap = this.#heap;
    let at = words[this.#header + RUNS]!++;
    for (let up = (at - 1) >> 1; at > 0 && this.#isBefore(message, words[heap + up]!); at = up, up = (at - 1) >> 1) {
      words[heap + at] = words[heap + up]!;
    }
    words[heap + at] = message;
  }

  #dropRun(): void {
    const words = this.#words;
    const heap = this.#heap;
    const runs = --words[this.#header + RUNS]!;
    const moved = words[heap + runs]!;
    let at = 0;
    for (let down = 1; down < runs; at = down, down = 2 * at + 1) {
      if (down + 1 < runs && this.#isBefore(words[heap + down + 1]!, words[heap + down]!)) down++;
      if (!this.#isBefore(words[heap + down]!, moved)) break;
      words[heap + at] = words[heap + down]!;
    }
    words[heap + at] = moved;
  }
}
