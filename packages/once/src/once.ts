import { crossesByHandle } from '@heddle/common/crossing';
import type { AsyncWaitOptions, Handle, OpenOptions, SharedOptions, WaitOptions } from '@heddle/native';
import { check, guards, holds, identityOf, Kind, SharedObject, Wait } from '@heddle/native/internal';
import { CODEC_VERSION, decodeStored, encodeToStore } from '@heddle/transfer/internal';
import { RawOnce, VALUE } from './raw.ts';

const MAX_VALUE_BYTES = 65536;

const kind = new Kind('Once', 2, VALUE + MAX_VALUE_BYTES / 4, { codec: CODEC_VERSION });

/** How far a `Once` has come. */
export type OnceStatus = 'not-called' | 'in-progress' | 'ready';

/**
 * A value that one caller makes, and all others share. If the maker throws or its thread dies, the next caller
 * makes it. The value is data, up to 64 KiB once encoded. Each `Once` object decodes it once, so its callers get one and
 * the same copy, the maker too.
 */
export class Once<T = unknown> extends SharedObject<'Once'> {
  /** The bytes that `Once.at` needs. It may grow between releases. */
  declare static readonly byteLength: number;

  readonly #raw: RawOnce;
  #copy: { value: T } | undefined;

  /** A `Once` that has not been called. */
  constructor(options?: SharedOptions) {
    const region = kind.regionFor(options);
    super(region);
    this.#raw = new RawOnce(region.words, region);
  }

  /** The `Once` of this name, the same in every thread. The main thread must import the package before it starts workers. */
  declare static named: <T = unknown>(name: string) => Once<T>;

  /** The `Once` that lives in `Once.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  declare static at: <T = unknown>(buffer: SharedArrayBuffer, byteOffset?: number, options?: SharedOptions) => Once<T>;

  /**
   * The `Once` of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon
   */
  declare static open: <T = unknown>(name: string, options?: OpenOptions) => Once<T>;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: <T = unknown>(handle: Handle<'Once'>) => Once<T>;

  static {
    kind.adopt(Once);
    crossesByHandle(Once, kind.name);
  }

  /** Back at `'not-called'` after a maker has thrown or died. */
  get status(): OnceStatus {
    if (this.#raw.maker !== 0) return 'in-progress';
    return this.#raw.isReady ? 'ready' : 'not-called';
  }

  /** The value, or `undefined` until it is ready. It never waits. */
  get value(): T | undefined {
    if (!this.#copy && this.#raw.isReady) {
      this.#copy = { value: decodeStored(this.#raw.words, VALUE) as T };
    }
    return this.#copy?.value;
  }

  /**
   * Gives the value, running `fn` to make it unless another caller has or does.
   * @throws what `fn` throws; `ERR_TIMEOUT`; `ERR_DEADLOCK`, as from inside `fn`; `ERR_CANNOT_BLOCK`
   */
  call<R extends T = T>(fn: () => R, options?: WaitOptions): R {
    check.function('fn', fn);
    check.wait(options, true);
    if (!this.#copy && !this.#raw.isReady)
      guards.withLock(this.#raw, () => this.#makeUnlessReady(fn), options, 'callAsync');
    return this.value as R;
  }

  /** `call` without blocking. `fn` may be async; the timeout and the signal end only the wait for another maker. */
  async callAsync<R extends T = T>(fn: () => R | PromiseLike<R>, options?: AsyncWaitOptions): Promise<R> {
    check.function('fn', fn);
    check.wait(options, false);
    const raw = this.#raw;
    if (raw.isReady) return this.value as R;
    const wait = new Wait(raw.subject, options);
    if (await wait.queue(identityOf(raw.words), raw.enter(holds.next(), wait))) {
      try {
        this.leave(await fn());
      } catch (error) {
        raw.leave(false);
        throw error;
      }
    }
    return this.value as R;
  }

  /** True if this caller must make the value and then `leave`. False once it is ready, after waiting for the maker. */
  enter(options?: WaitOptions): boolean {
    check.wait(options, true);
    if (this.#copy || this.#raw.isReady) return false;
    guards.lock(this.#raw, options, 'callAsync');
    return !this.#raw.isReady;
  }

  /**
   * Publishes the value after an `enter` that gave true. If the value is refused, this thread is still the maker.
   * @throws `ERR_NOT_OWNER`; `TypeError` for a value that is not data; `RangeError` for one that is too large
   */
  leave(value?: T): void {
    const raw = this.#raw;
    if (raw.maker !== raw.self)
      throw raw.notOwner('leave', raw.maker, 'Call leave() once, after an enter() that gave true.');
    const encoded = encodeToStore(value, 'value');
    const { length } = encoded;
    if (4 * length > MAX_VALUE_BYTES) {
      throw new RangeError(`The value takes ${4 * length} bytes, and ${raw.subject.label} holds ${MAX_VALUE_BYTES}.`);
    }
    encoded.copyTo(raw.words.view, raw.words.base + VALUE, 0, length);
    raw.leave(true);
  }

  #makeUnlessReady(fn: () => T): void {
    if (this.#raw.isReady) return;
    const value = fn();
    check.notPromise(value, 'callAsync');
    this.leave(value);
  }

  protected override describe(): object {
    const { status } = this;
    return status === 'ready' ? { status, value: this.value } : { status };
  }
}
