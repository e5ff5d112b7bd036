// The bytes of tasks and results lie in slabs: shared buffers that are cut into cells of one size. Their sender makes
// them as it needs them, and posts each to the receivers' ports, which can be read at any time. So no size or number of
// tasks makes one side wait for the other.

/** The size in bytes of the first slab for each size of cell. Only slabs of this size are kept while a pool is idle. */
export const SMALL_SLAB = 256 * 1024;

/** The milliseconds between looks for larger slabs to give up, while there are any. */
export const TRIM_INTERVAL = 500;

/** A new slab, or with no `buffer` the end of one. */
export interface SlabMessage {
  readonly slab: number;
  readonly buffer?: SharedArrayBuffer;
}

/** Where one value lies. */
export interface Cell {
  readonly slab: Slab;
  /** In bytes. */
  readonly offset: number;
  /** The next in its slab's free list, or in a list of its user's. */
  next: Cell | undefined;
}

/** A slab as its sender keeps it. Freed cells are used again first, so pages are touched only as the contents grow. */
export class Slab {
  readonly id: number;
  readonly buffer: SharedArrayBuffer;
  readonly words: Int32Array;
  readonly cellBytes: number;
  usedBytes = 0;
  /** The highest that `usedBytes` has been since the allocator last set this. */
  peakBytes = 0;
  /** The bytes of all the cells that have ever been used. */
  touchedBytes = 0;
  #free: Cell | undefined;

  constructor(id: number, bytes: number, cellBytes: number) {
    this.id = id;
    this.buffer = new SharedArrayBuffer(bytes);
    this.words = new Int32Array(this.buffer);
    this.cellBytes = cellBytes;
  }

  /** Gives nothing if the slab is full. */
  take(): Cell | undefined {
    if (this.usedBytes === 4 * this.words.length) return undefined;
    const cell = this.#free ?? { slab: this, offset: this.touchedBytes, next: undefined };
    if (cell !== this.#free) this.touchedBytes += this.cellBytes;
    this.#free = cell.next;
    cell.next = undefined;
    this.usedBytes += this.cellBytes;
    this.peakBytes = Math.max(this.peakBytes, this.usedBytes);
    return cell;
  }

  free(cell: Cell): void {
    cell.next = this.#free;
    this.#free = cell;
    this.usedBytes -= this.cellBytes;
  }
}
