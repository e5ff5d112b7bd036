import type { Encoded } from '@heddle/transfer/internal';
import { NEEDS_PORT } from '../layout.ts';
import { SlabAllocator } from '../memory/allocator.ts';
import type { Cell } from '../memory/slab.ts';
import { RESULTS_READ } from '../protocol.ts';
import type { Channel } from './channel.ts';

/** The owner's count lies in a cache line that it writes all the time, so it is read only after this many bytes. */
const RECLAIM_EVERY = 16 * 1024;
const LARGEST_SIZE = 2 ** 31 - 1;

/** Writes a thread's results, and uses their memory again once the owner has read them. */
export class ResultWriter {
  readonly #channel: Channel;
  readonly #allocator: SlabAllocator;
  /** The cells that the owner may not have read yet, linked from the oldest. */
  #oldest: Cell | undefined;
  #newest: Cell | undefined;
  #reclaimed = 0;
  #bytesSinceReclaim = 0;

  constructor(channel: Channel) {
    this.#channel = channel;
    this.#allocator = new SlabAllocator(
      (message) => channel.post(message),
      () => {
        this.#reclaim();
        return true;
      },
    );
  }

  write(slot: number, encoded: Encoded, flags: number): void {
    const channel = this.#channel;
    const { needsPort, length } = encoded;
    let { size } = encoded;
    if (needsPort) {
      for (const moved of encoded.transfer) size += (moved as Partial<ArrayBuffer>).byteLength ?? 0;
      encoded.sendAttachments((attachments, transfer) => channel.post({ slot, attachments }, transfer));
    }
    if (this.#bytesSinceReclaim >= RECLAIM_EVERY) this.#reclaim();
    const cell = this.#allocator.allocate(4 * length);
    const { slab, offset } = cell;
    if (this.#oldest) this.#newest!.next = cell;
    else this.#oldest = cell;
    this.#newest = cell;
    this.#bytesSinceReclaim += slab.cellBytes;
    encoded.copyTo(slab.words, offset >> 2, 0, length);
    channel.slots.fill(slot, slab.id, offset, Math.min(size, LARGEST_SIZE), needsPort ? flags | NEEDS_PORT : flags);
  }

  #reclaim(): void {
    for (const read = this.#channel.control.load(RESULTS_READ); this.#reclaimed !== read; ) {
      const cell = this.#oldest!;
      this.#oldest = cell.next;
      cell.slab.free(cell);
      this.#reclaimed = (this.#reclaimed + 1) | 0;
    }
    if (!this.#oldest) this.#newest = undefined;
    this.#bytesSinceReclaim = 0;
  }
}
