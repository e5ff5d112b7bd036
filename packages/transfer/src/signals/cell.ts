// The shared memory through which other threads see one `AbortSignal`: a word for its state, and room for its reason.
import type { WordSource } from '@heddle/common/copy';
import { addMemoryPressure, selfId } from '@heddle/native/internal';

export const LIVE = 0;
export const ABORTED = 1;
/** The original has been garbage collected, and so will never abort. */
export const DROPPED = 2;

const STATE = 0;
/** At a multiple of eight bytes, as an encoded value must be. */
const REASON = 2;
const MOST_REASON_BYTES = 16 * 1024;
/** What an unused cell costs. Its other pages are never touched. */
const PAGE_BYTES = 4096;

interface Codec {
  encode(reason: unknown): WordSource;
  decode(words: Int32Array, at: number): unknown;
}

let codec: Codec;
let made = 0;

/** The codec stands on the table of which signals are a row, so it cannot be imported from here. */
export function useCodec(given: Codec): void {
  codec = given;
}

export class AbortCell {
  /** The same in every thread. */
  readonly id: string;
  readonly words: Int32Array;

  constructor(
    id: string = `${selfId} ${++made} ${Math.random()}`,
    buffer = new SharedArrayBuffer(4 * REASON + MOST_REASON_BYTES),
  ) {
    this.id = id;
    this.words = new Int32Array(buffer);
    addMemoryPressure(PAGE_BYTES);
  }

  get state(): number {
    return Atomics.load(this.words, STATE);
  }

  /** A copy of it, once the state is `ABORTED`. */
  get reason(): unknown {
    return codec.decode(this.words, REASON);
  }

  abort(reason: unknown): void {
    let encoded = codec.encode(reason);
    if (4 * encoded.length > MOST_REASON_BYTES) {
      const message = `This operation was aborted, for a reason that takes more than ${MOST_REASON_BYTES} bytes to send`;
      encoded = codec.encode(new DOMException(message, 'AbortError'));
    }
    encoded.copyTo(this.words, REASON, 0, encoded.length);
    this.#end(ABORTED);
  }

  drop(): void {
    this.#end(DROPPED);
  }

  /** Settles once the state is no longer `LIVE`. It does not keep the thread alive. */
  async ended(): Promise<void> {
    await Atomics.waitAsync(this.words, STATE, LIVE).value;
  }

  #end(state: number): void {
    Atomics.compareExchange(this.words, STATE, LIVE, state);
    Atomics.notify(this.words, STATE);
  }
}
