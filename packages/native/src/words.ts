import { type WasmAtomics, wasmAtomics } from './platform/wasm.ts';
import { heapView, memory } from './process/heap.ts';

const wasm = wasmAtomics(memory);
const { load, store, add, cas } = wasm ?? ({} as WasmAtomics);

/**
 * A run of 32-bit words in shared memory. Every lock reaches memory through this class alone, which lets a checker
 * put its own in its place. The atomic operations are sequentially consistent, and give the word's old value.
 */
export class Words {
  declare readonly view: Int32Array;
  declare readonly base: number;
  /** Whether the words lie in the heap, where WebAssembly reaches them. */
  declare private readonly quick: boolean;

  constructor(view: Int32Array, base = 0) {
    this.view = view;
    this.base = base;
    this.quick = view === heapView && wasm !== undefined;
  }

  load(index: number): number {
    const at = this.base + index;
    return this.quick ? load(at << 2) : Atomics.load(this.view, at);
  }

  store(index: number, value: number): void {
    const at = this.base + index;
    if (this.quick) store(at << 2, value);
    else Atomics.store(this.view, at, value);
  }

  add(index: number, value: number): number {
    const at = this.base + index;
    return this.quick ? add(at << 2, value) : Atomics.add(this.view, at, value);
  }

  /** Compare and swap: whether the word was `expected`, and so is now `value`. */
  cas(index: number, expected: number, value: number): boolean {
    const at = this.base + index;
    const old = this.quick ? cas(at << 2, expected, value) : Atomics.compareExchange(this.view, at, expected, value);
    return old === expected;
  }

  /** A plain read, for a word that a lock guards. */
  get(index: number): number {
    return this.view[this.base + index]!;
  }

  /** A plain write, for a word that a lock guards. */
  set(index: number, value: number): void {
    this.view[this.base + index] = value;
  }
}

/** The heap, whose map is in `process/layout.ts`. */
export const heap: Words = new Words(heapView);
