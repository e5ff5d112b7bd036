import { addMemoryPressure, atNextTick } from '@heddle/native/internal';
import { type Cell, Slab, type SlabMessage, SMALL_SLAB, TRIM_INTERVAL } from './slab.ts';

/** A cache line, so that two threads never work in the same one. */
const SMALLEST_CELL = 64;
/** The size in bytes of later slabs. `malloc` returns a block this large to the system, where it would keep smaller ones. */
const LARGE_SLAB = 32 * 2 ** 20;

const NONE: readonly Slab[] = [];

/** A power of two, so a value fills at least half of its cell. One that is larger than a slab has a slab to itself. */
const cellBytesFor = (bytes: number): number =>
  bytes > LARGE_SLAB
    ? LARGE_SLAB * Math.ceil(bytes / LARGE_SLAB)
    : Math.max(SMALLEST_CELL, 1 << (32 - Math.clz32(bytes - 1)));

/** The sender's slabs. Each value has a cell of its own, so one that waits long holds up the reuse of no other's. */
export class SlabAllocator {
  readonly #slabs = new Set<Slab>();
  /** By the size of their cells, the slabs that take new values. The others are given up once they are empty. */
  readonly #open = new Map<number, Slab[]>();
  readonly #announce: (message: SlabMessage) => void;
  /** Called before each trim, which is put off if it gives false. */
  readonly #prepareTrim: () => boolean;
  #made = 0;
  #cancelTrim: (() => void) | undefined;

  constructor(announce: (message: SlabMessage) => void, prepareTrim: () => boolean) {
    this.#announce = announce;
    this.#prepareTrim = prepareTrim;
  }

  /** What a new receiver must be told. */
  get messages(): SlabMessage[] {
    return [...this.#slabs].map(({ id, buffer }) => ({ slab: id, buffer }));
  }

  allocate(bytes: number): Cell {
    const cellBytes = cellBytesFor(bytes);
    const open = this.#open.get(cellBytes) ?? NONE;
    for (let i = 0; i < open.length; i++) {
      const cell = open[i]!.take();
      if (cell) return cell;
    }
    // A slab that was closed stays for as long as one value waits in it, so it is opened again before another is made.
    const slab =
      [...this.#slabs].find((closed) => closed.cellBytes === cellBytes && !open.includes(closed)) ??
      this.#add(Math.max(cellBytes, open.length > 0 ? LARGE_SLAB : SMALL_SLAB), cellBytes);
    this.#open.set(cellBytes, [...open, slab]);
    return slab.take()!;
  }

  /** For when no receiver is left. */
  clear(): void {
    this.#cancelTrim?.();
    this.#open.clear();
    addMemoryPressure([...this.#slabs].reduce((bytes, slab) => bytes + this.#drop(slab), 0));
  }

  #add(bytes: number, cellBytes: number): Slab {
    const slab = new Slab(this.#made++ | 0, bytes, cellBytes);
    this.#announce({ slab: slab.id, buffer: slab.buffer });
    this.#slabs.add(slab);
    this.#trimLater();
    return slab;
  }

  #trimLater(): void {
    if (!this.#cancelTrim && [...this.#slabs].some(isLarge)) {
      // The collection that this asks for can free the slabs only once `trim` has returned, and no longer refers to them.
      this.#cancelTrim = atNextTick(TRIM_INTERVAL, () => addMemoryPressure(this.#trim()));
    }
  }

  /** Closes the large slabs of which less than a quarter was needed since the last time, and drops those that are empty. Gives their bytes. */
  #trim(): number {
    let freed = 0;
    for (const slab of this.#prepareTrim() ? [...this.#slabs].filter(isLarge) : NONE) {
      const open = this.#open.get(slab.cellBytes)!;
      if (4 * slab.peakBytes < slab.touchedBytes && open.includes(slab)) open.splice(open.indexOf(slab), 1);
      if (slab.usedBytes === 0 && !open.includes(slab)) freed += this.#drop(slab);
      slab.peakBytes = slab.usedBytes;
    }
    this.#cancelTrim = undefined;
    this.#trimLater();
    return freed;
  }

  #drop(slab: Slab): number {
    this.#slabs.delete(slab);
    this.#announce({ slab: slab.id });
    return slab.buffer.byteLength;
  }
}

const isLarge = ({ buffer }: Slab): boolean => buffer.byteLength > SMALL_SLAB;
