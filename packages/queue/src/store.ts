// The messages of a queue, in shared memory. Everything here runs under the queue's lock.
//
// One bit says whether a message exists, which a push sets last and a pop clears first. The free list, the order and
// the counts all follow from those bits, so `rebuild` repairs whatever a killed thread left half done.

import { sift } from '@heddle/common/binary-heap';
import type { WordSource } from '@heddle/common/copy';
import { BLOCK, EXTENT_HEADER, FLAG as IS_MESSAGE, SIZE } from '@heddle/common/extent-layout';
import { Extents, wordsAtMost } from '@heddle/common/extents';
import { COUNT, FOLLOWER, LENGTH, MESSAGE_HEADER, NEWEST, PRIORITY, PUSHES, RUNS, SEQUENCE } from './layout.ts';

export const BLOCK_BYTES = 4 * BLOCK;

/** Words for that many blocks, and for the heap of runs after them. */
export const wordsFor = (blocks: number): number => blocks * BLOCK + 2 * Math.ceil(blocks / 2);

export class Store {
  readonly extents: Extents;
  readonly #words: Int32Array;
  readonly #doubles: Float64Array;
  readonly #header: number;
  readonly #blocks: number;
  readonly #heap: number;

  /** `header` and `first` are the positions of the store's own words and of its first block. */
  constructor(buffer: ArrayBufferLike, header: number, first: number, blocks: number) {
    this.#words = new Int32Array(buffer);
    this.#doubles = new Float64Array(buffer);
    this.extents = new Extents(this.#words, header, first, blocks);
    this.#header = header;
    this.#blocks = blocks;
    this.#heap = first + blocks * BLOCK;
  }

  get count(): number {
    return this.#words[this.#header + COUNT]!;
  }

  /** The length in words of the largest message that an empty store takes. */
  get largest(): number {
    return BLOCK - MESSAGE_HEADER + (this.#blocks - 1) * (BLOCK - EXTENT_HEADER);
  }

  hasRoomFor(length: number): boolean {
    return wordsAtMost(MESSAGE_HEADER + length) <= this.extents.freeWords;
  }

  /** With no priority, the message goes in front of all. */
  push(source: WordSource, priority: number | undefined): void {
    const { length } = source;
    const { extents } = this;
    const words = this.#words;
    const doubles = this.#doubles;
    const header = this.#header;

    const message = extents.allocate(MESSAGE_HEADER + length);
    extents.write(message, MESSAGE_HEADER, source);
    const sequence = ++doubles[(header + PUSHES) >> 1]!;
    doubles[(message + PRIORITY) >> 1] = priority ?? Infinity;
    doubles[(message + SEQUENCE) >> 1] = priority === undefined ? -sequence : sequence;
    words[message + FOLLOWER] = 0;
    words[message + LENGTH] = length;
    words[message + SIZE]! |= IS_MESSAGE;

    const newest = words[header + NEWEST]!;
    if (newest !== 0 && doubles[(newest + PRIORITY) >> 1] === priority) words[newest + FOLLOWER] = message;
    else this.#addRun(message);
    words[header + NEWEST] = priority === undefined ? 0 : message;
    words[header + COUNT]!++;
  }

  /** The length in words of the message that `pop` would give. */
  get nextLength(): number {
    return this.#words[this.at(0) + LENGTH]!;
  }

  /** Moves the first message into `target`. */
  pop(target: Int32Array): void {
    const { extents } = this;
    const words = this.#words;
    const header = this.#header;
    const message = this.at(0);
    extents.read(message, MESSAGE_HEADER, target, words[message + LENGTH]!);
    words[message + SIZE]! &= ~IS_MESSAGE;

    // No message of this priority came between these two, so the follower belongs just where its leader was.
    const follower = words[message + FOLLOWER]!;
    if (follower !== 0) this.put(0, follower);
    else this.#dropRun();
    if (words[header + NEWEST] === message) words[header + NEWEST] = 0;
    extents.free(message);
    if (--words[header + COUNT]! === 0 && extents.isFragmented) extents.clear();
  }

  /** Works everything out again from the messages that exist. It may be killed, and run again. */
  rebuild(): void {
    const words = this.#words;
    const header = this.#header;
    for (const word of [COUNT, RUNS, NEWEST]) words[header + word] = 0;
    const messages = this.extents.flagged();
    for (const message of messages) {
      words[message + FOLLOWER] = 0;
      words[header + COUNT]!++;
      this.#addRun(message);
    }
    this.extents.keepOnly(messages);
  }

  // The heap of runs, for `sift`.

  at(position: number): number {
    return this.#words[this.#heap + position]!;
  }

  put(position: number, message: number): void {
    this.#words[this.#heap + position] = message;
  }

  isBefore(a: number, b: number): boolean {
    const doubles = this.#doubles;
    const first = doubles[(a + PRIORITY) >> 1]!;
    const second = doubles[(b + PRIORITY) >> 1]!;
    return first === second ? doubles[(a + SEQUENCE) >> 1]! < doubles[(b + SEQUENCE) >> 1]! : first > second;
  }

  #addRun(message: number): void {
    const runs = ++this.#words[this.#header + RUNS]!;
    sift(this, runs, message, runs - 1);
  }

  #dropRun(): void {
    const runs = --this.#words[this.#header + RUNS]!;
    sift(this, runs, this.at(runs), 0);
  }
}
