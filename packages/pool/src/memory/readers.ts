import { addMemoryPressure } from '@heddle/native/internal';
import { Reader } from '@heddle/transfer/internal';
import { type SlabMessage, SMALL_SLAB } from './slab.ts';

/** A receiver's side of one sender's slabs. */
export class SlabReaders {
  readonly #slabs = new Map<number, { reader: Reader; bytes: number }>();

  /** Whether the sender has slabs that it will give up when it no longer needs them. */
  get hasLarge(): boolean {
    for (const { bytes } of this.#slabs.values()) if (bytes > SMALL_SLAB) return true;
    return false;
  }

  get(slab: number): Reader | undefined {
    return this.#slabs.get(slab)?.reader;
  }

  receive({ slab, buffer }: SlabMessage): void {
    const bytes = this.#slabs.get(slab)?.bytes ?? 0;
    if (buffer) this.#slabs.set(slab, { reader: new Reader(buffer), bytes: buffer.byteLength });
    else this.#slabs.delete(slab);
    addMemoryPressure(bytes);
  }

  clear(): void {
    for (const slab of this.#slabs.keys()) this.receive({ slab });
  }
}
