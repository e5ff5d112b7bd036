import { wasmAtomics } from '#system';
import type { WasmAtomics } from '../platform/wasm.ts';
import type { Domain } from './domain.ts';
import { heapView, memory, wasmCode } from './heap.ts';

const wasm = wasmAtomics(memory, wasmCode);
const { load, store, add, cas } = wasm ?? ({} as WasmAtomics);

/**
 * A run of 32-bit words in shared memory. Every lock reaches memory through this class alone, which lets a checker
 * put its own in its place. The atomic operations are sequentially consistent, and give the word's old value.
 */
export class Words {
  declare readonly view: Int32Array;
  declare readonly base: number;
  /** Present if other processes share them. */
  declare readonly domain: Domain | undefined;
  /** Their byte address if they lie in the heap, where WebAssembly reaches them; or else -1. */
  declare private readonly address: number;

  constructor(view: Int32Array, base = 0, domain?: Domain) {
    this.view = view;
    this.base = base;
    this.domain = domain;
    this.address = view === heapView && wasm ? 4 * base : -1;
  }

  get isInHeap(): boolean {
    return this.view === heapView;
  }

  load(index: number): number {
    const { address } = this;
    return address < 0 ? Atomics.load(this.view, this.base + index) : load(address + 4 * index);
  }

  store(index: number, value: number): void {
    const { address } = this;
    if (address < 0) Atomics.store(this.view, this.base + index, value);
    else store(address + 4 * index, value);
  }

  add(index: number, value: number): number {
    const { address } = this;
    return address < 0 ? Atomics.add(this.view, this.base + index, value) : add(address + 4 * index, value);
  }

  /** Compare and swap: whether the word was `expected`, and so is now `value`. */
  cas(index: number, expected: number, value: number): boolean {
    const { address } = this;
    if (address < 0) return Atomics.compareExchange(this.view, this.base + index, expected, value) === expected;
    return cas(address + 4 * index, expected, value) === expected;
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

/** The heap, whose map is in `layout.ts`. */
export const heap: Words = new Words(heapView);
