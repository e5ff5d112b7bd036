import { copyWords, sourceOf, type WordSource } from '@heddle/common/copy';
import { show } from '@heddle/native/internal';
import { gather } from './codec/gather.ts';
import type { Span } from './codec/output.ts';
import type { Writer } from './codec/writer.ts';
import { refusal } from './refusal.ts';
import { cloneError } from './table/host.ts';
import { Unsendable } from './table/row.ts';

/** What a port carries. The bytes are in a buffer of their own. */
export interface Message {
  readonly bytes: ArrayBuffer;
  readonly attachments: readonly object[] | undefined;
  /** Whether it holds an instance of a registered class, which the receiver may have yet to load. */
  readonly hasInstances: boolean;
}

/** A value as bytes. Copy them at once: the next encoding may overwrite them, and they refer to the value's long buffers. */
export class Encoded implements WordSource {
  /** In bytes. */
  readonly size: number;
  /** In words. */
  readonly length: number;
  /** What only a port can carry. */
  readonly attachments: readonly object[] | undefined;
  readonly transfer: readonly object[];
  readonly #hasInstances: boolean;
  readonly #words: Int32Array;
  readonly #spans: readonly Span[] | undefined;
  readonly #value: unknown;
  readonly #name: string;

  constructor(
    { out, attachments, copies, hasInstances }: Writer,
    transfer: readonly object[],
    value: unknown,
    name: string,
  ) {
    this.size = out.size + out.spanBytes;
    this.length = Math.ceil(this.size / 4);
    this.attachments = attachments;
    this.transfer = copies ? [...transfer, ...copies] : transfer;
    this.#hasInstances = hasInstances;
    this.#words = out.words;
    this.#spans = out.spans;
    this.#value = value;
    this.#name = name;
    if (out.spans?.some(({ source, size }) => source.length !== size)) {
      throw new TypeError(`A getter in ${name} has transferred or shrunk a buffer that ${name} holds.`);
    }
  }

  copyTo(target: Int32Array, to: number, from: number, count: number): void {
    if (!this.#spans) {
      copyWords(this.#words, from, target, to, count);
    } else if (count > 0) {
      const bytes = new Uint8Array(target.buffer, target.byteOffset + 4 * to, 4 * count);
      gather(new Uint8Array(this.#words.buffer), this.#spans, 4 * from, bytes);
    }
  }

  /** A copy that lasts. */
  keep(): WordSource {
    return sourceOf(this.#copy());
  }

  toMessage(): Message {
    return { bytes: this.#copy().buffer, attachments: this.attachments, hasInstances: this.#hasInstances };
  }

  get needsPort(): boolean {
    return this.attachments !== undefined || this.transfer.length > 0;
  }

  /**
   * Hands a copy to something that clones it, with the list of what that is to move.
   * @throws `TypeError`, with the path, if the runtime refuses an attachment
   */
  send<T>(post: (message: Message, transfer: never[]) => T): T {
    const message = this.toMessage();
    return this.sendAttachments((_, transfer) => post(message, [message.bytes as never, ...transfer]));
  }

  /** The same, for bytes that go another way. */
  sendAttachments<T>(post: (attachments: Message['attachments'], transfer: never[]) => T): T {
    const { attachments, transfer } = this;
    try {
      return post(attachments, [...transfer] as never[]);
    } catch (error) {
      const { name, code, message } = error as NodeJS.ErrnoException;
      if (name !== 'DataCloneError' && !/TRANSFER/.test(`${code}`) && !/be cloned|host object/.test(message))
        throw error;
      const culprit = attachments?.find((item) => !transfer.includes(item) && cloneError(item));
      if (!culprit)
        throw new TypeError(`${this.#name} cannot be moved as its transfer list asks: ${message}`, { cause: error });
      const unsendable = new Unsendable(culprit, show(culprit), `which cannot cross threads: ${message}`);
      throw refusal(this.#value, this.#name, unsendable, error);
    }
  }

  #copy(): Int32Array<ArrayBuffer> {
    const words = new Int32Array(this.length);
    this.copyTo(words, 0, 0, this.length);
    // The last word's spare bytes are those of an earlier value, which must not travel with this one.
    new Uint8Array(words.buffer).fill(0, this.size);
    return words;
  }
}
