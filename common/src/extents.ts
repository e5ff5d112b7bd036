// The allocator of queues and maps. It decides what their memory means, so each package is built with its own copy.
// All but `read` runs under the lock of the queue or map.
//
// Memory is blocks of one cache line, and an extent is a run of them under one header. What is allocated is a chain of
// extents, so any free block serves any size, and a large value is copied in a few pieces. Freed extents are used again
// first, so pages are touched only as the contents grow. They are used in the order in which they were freed, which keeps
// a writer off the cache lines that a reader has just had, and lets the processor fetch ahead of both.
//
// After every single write, the extents tile the memory that is in use. So they can be listed whenever a thread was killed.
import { copyWords, type WordSource } from './copy.ts';
import { BLOCK, EXTENT_HEADER, FLAG, FREE_FIRST, FREE_LAST, FREE_WORDS, NEXT, SIZE, TILED } from './extent-layout.ts';

/** The words that a chain of this length takes at the worst, when each block is an extent. */
export const wordsAtMost = (length: number): number =>
  length <= BLOCK ? BLOCK : BLOCK * Math.ceil((length - EXTENT_HEADER) / (BLOCK - EXTENT_HEADER));

/** Lengths and offsets in a chain count the header of its first extent, so its first block can be indexed directly. */
export class Extents {
  /** In words. */
  readonly capacity: number;
  readonly #words: Int32Array;
  readonly #header: number;
  readonly #first: number;

  /** `header` and `first` are the positions of the four words that keep track and of the first block. */
  constructor(words: Int32Array, header: number, first: number, blocks: number) {
    this.capacity = blocks * BLOCK;
    this.#words = words;
    this.#header = header;
    this.#first = first;
  }

  get tiledWords(): number {
    return this.#words[this.#header + TILED]!;
  }

  get freeWords(): number {
    return this.#words[this.#header + FREE_WORDS]! + this.capacity - this.tiledWords;
  }

  /** A chain of `length` words. There must be room for `wordsAtMost(length)`, or for `length` if all chains have that. */
  allocate(length: number): number {
    const words = this.#words;
    const chain = this.#take(length);
    let last = chain;
    for (let left = length - words[last + SIZE]!; left > 0; left -= words[last + SIZE]! - EXTENT_HEADER) {
      const next = this.#take(EXTENT_HEADER + left);
      words[last + NEXT] = next;
      last = next;
    }
    words[last + NEXT] = 0;
    return chain;
  }

  free(chain: number): void {
    for (let extent = chain, next = 0; extent !== 0; extent = next) {
      next = this.#words[extent + NEXT]!;
      this.#giveBack(extent);
    }
  }

  write(chain: number, offset: number, source: WordSource): void {
    const words = this.#words;
    const count = source.length;
    for (let extent = chain, skip = offset, done = 0; done < count; extent = words[extent + NEXT]!) {
      const size = this.#sizeOf(extent);
      const part = Math.max(0, Math.min(count - done, size - skip));
      source.copyTo(words, extent + skip, done, part);
      done += part;
      skip = EXTENT_HEADER + Math.max(0, skip - size);
    }
  }

  /** It comes to an end even if the chain is freed and overwritten meanwhile, though what it gives is then nonsense. */
  read(chain: number, offset: number, target: Int32Array, count: number): void {
    const words = this.#words;
    for (let extent = chain, skip = offset, done = 0; done < count; extent = words[extent + NEXT]!) {
      const size = this.#sizeOf(extent);
      if (size < BLOCK) return;
      const part = Math.max(0, Math.min(count - done, size - skip));
      copyWords(words, extent + skip, target, done, part);
      done += part;
      skip = EXTENT_HEADER + Math.max(0, skip - size);
    }
  }

  /** Whether the free list has more than one extent. */
  get isFragmented(): boolean {
    return this.#words[this.#header + FREE_FIRST] !== this.#words[this.#header + FREE_LAST];
  }

  /** Frees everything, and makes it one piece again. */
  clear(): void {
    this.#forgetFree();
    this.#words[this.#header + TILED] = 0;
  }

  /** The extents that have their `FLAG` set. */
  flagged(): number[] {
    const found: number[] = [];
    for (let at = this.#first; at < this.#first + this.tiledWords; at += this.#sizeOf(at)) {
      if (this.#words[at + SIZE]! & FLAG) found.push(at);
    }
    return found;
  }

  /** Frees all but these chains, whatever state the free list is in. It may be killed, and run again. */
  keepOnly(chains: readonly number[]): void {
    const first = this.#first;
    const isKept = new Uint8Array(this.tiledWords / BLOCK);
    for (const chain of chains) {
      for (let extent = chain; extent !== 0; extent = this.#words[extent + NEXT]!) isKept[(extent - first) / BLOCK] = 1;
    }
    this.#forgetFree();
    for (let at = first, size = 0; at < first + this.tiledWords; at += size) {
      size = this.#sizeOf(at);
      if (!isKept[(at - first) / BLOCK]) this.#giveBack(at);
    }
  }

  #sizeOf(extent: number): number {
    return this.#words[extent + SIZE]! & ~FLAG;
  }

  /** An extent of `wanted` words, in whole blocks, or a smaller one. */
  #take(wanted: number): number {
    const words = this.#words;
    const header = this.#header;
    const size = (wanted + BLOCK - 1) & -BLOCK;
    const extent = words[header + FREE_FIRST]!;
    if (extent === 0) {
      const fresh = this.#first + this.tiledWords;
      words[fresh + SIZE] = size;
      words[header + TILED]! += size;
      return fresh;
    }
    const spare = words[extent + SIZE]! - size;
    if (spare > 0) {
      words[extent + size + SIZE] = spare;
      words[extent + size + NEXT] = words[extent + NEXT]!;
      words[extent + SIZE] = size;
      if (words[header + FREE_LAST] === extent) words[header + FREE_LAST] = extent + size;
    }
    words[header + FREE_FIRST] = spare > 0 ? extent + size : words[extent + NEXT]!;
    words[header + FREE_WORDS]! -= words[extent + SIZE]!;
    return extent;
  }

  #giveBack(extent: number): void {
    const words = this.#words;
    const header = this.#header;
    const size = words[extent + SIZE]!;
    const last = words[header + FREE_FIRST] === 0 ? 0 : words[header + FREE_LAST]!;
    words[header + FREE_WORDS]! += size;
    if (last !== 0 && last + words[last + SIZE]! === extent) {
      words[last + SIZE]! += size;
      return;
    }
    words[extent + NEXT] = 0;
    words[last === 0 ? header + FREE_FIRST : last + NEXT] = extent;
    words[header + FREE_LAST] = extent;
  }

  #forgetFree(): void {
    this.#words[this.#header + FREE_FIRST] = this.#words[this.#header + FREE_WORDS] = 0;
  }
}
