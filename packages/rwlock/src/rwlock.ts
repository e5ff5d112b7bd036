import type {
  AsyncLockOptions,
  AsyncWaitOptions,
  Guard,
  Handle,
  LockOptions,
  RecoverOptions,
  SharedOptions,
  WaitOptions,
} from '@heddle/native';
import { checkFunction, during, duringAsync, guardFor, isKind, Kind, SharedObject } from '@heddle/native/internal';
import { SIZE } from './layout.ts';
import { RawRWLock } from './raw.ts';
import { Reads } from './reads.ts';
import { Writes } from './writes.ts';

const kind = new Kind('RWLock', 1, SIZE);

/**
 * A lock for many readers or one writer. Each reader marks a cache line of its own, so readers do not slow each other.
 * A waiting writer stops new readers, and whoever has waited longest goes next, so neither side starves.
 * A dead reader's hold just ends; a dead writer gives `ERR_OWNER_DIED` until a writer passes `{ recover }`.
 */
export class RWLock extends SharedObject<'RWLock'> {
  /** The bytes that `RWLock.at` needs. It may grow between releases. */
  static readonly byteLength: number = kind.byteLength;

  readonly #raw: RawRWLock;
  readonly #reads: Reads;
  readonly #writes: Writes;

  /** A new, unlocked lock. */
  constructor(options?: SharedOptions) {
    const place = kind.place(options);
    super(place);
    this.#raw = new RawRWLock(place.words, place);
    this.#reads = new Reads(this.#raw);
    this.#writes = new Writes(this.#raw, this.#reads);
  }

  /** The lock of this name, the same in every thread. The main thread must import the package before it starts workers. */
  static named(name: string): RWLock {
    return kind.named(name, RWLock);
  }

  /** The lock that lives in `RWLock.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  static at(buffer: SharedArrayBuffer, byteOffset = 0, options?: SharedOptions): RWLock {
    return new RWLock(kind.at(buffer, byteOffset, options));
  }

  /** Opens what `toHandle` gave, in any thread. */
  static fromHandle(handle: Handle<'RWLock'>): RWLock {
    return new RWLock(kind.fromHandle(handle));
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isKind(value, kind.name);
  }

  /**
   * Blocks until this thread may read. A thread that reads already enters at once, even past a waiting writer.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK`, `ERR_OWNER_DIED`, `ERR_CANNOT_BLOCK`
   */
  readLock(options?: WaitOptions): Guard {
    return guardFor(this.#reads, this.#reads.lock(options, 'readLockAsync'));
  }

  /** `readLock` without blocking. It queues behind a waiting writer even if another task of this thread reads. */
  async readLockAsync(options?: AsyncWaitOptions): Promise<Guard> {
    const hold = this.#reads.lockAsync(options);
    return guardFor(this.#reads, typeof hold === 'number' ? hold : await hold);
  }

  /**
   * `readLock` if that needs no waiting, or else `null`.
   * @throws `ERR_OWNER_DIED`
   */
  tryReadLock(): Guard | null {
    const hold = this.#reads.tryLock();
    return hold === undefined ? null : guardFor(this.#reads, hold);
  }

  /**
   * Ends this thread's newest read hold.
   * @throws `ERR_NOT_OWNER`
   */
  readUnlock(): void {
    this.#reads.unlock();
  }

  /** Runs `fn` under the read lock. If `fn` returns a promise, it unlocks and throws a `TypeError`. */
  withReadLock<T>(fn: () => T, options?: WaitOptions): T {
    checkFunction('fn', fn);
    return during(this.#reads, this.#reads.lock(options, 'withReadLockAsync'), fn, 'withReadLockAsync');
  }

  /** Runs `fn` under the read lock, and holds it until `fn`'s promise settles. */
  async withReadLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncWaitOptions): Promise<T> {
    checkFunction('fn', fn);
    return await duringAsync(this.#reads, await this.#reads.lockAsync(options), fn);
  }

  /**
   * Blocks until this thread alone holds the lock.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK` (at once if this thread reads or writes), `ERR_OWNER_DIED`, `ERR_CANNOT_BLOCK`
   */
  writeLock(options?: LockOptions): Guard {
    return guardFor(this.#writes, this.#writes.lock(options, 'writeLockAsync'));
  }

  /** `writeLock` without blocking. It waits for this thread's other tasks as for other threads. */
  async writeLockAsync(options?: AsyncLockOptions): Promise<Guard> {
    const hold = this.#writes.lockAsync(options);
    return guardFor(this.#writes, typeof hold === 'number' ? hold : await hold);
  }

  /**
   * `writeLock` if that needs no waiting, or else `null`.
   * @throws `ERR_OWNER_DIED`
   */
  tryWriteLock(options?: RecoverOptions): Guard | null {
    const hold = this.#writes.tryLock(options);
    return hold === undefined ? null : guardFor(this.#writes, hold);
  }

  /**
   * Ends this thread's write hold.
   * @throws `ERR_NOT_OWNER`
   */
  writeUnlock(): void {
    this.#writes.unlock();
  }

  /** Runs `fn` under the write lock. If `fn` returns a promise, it unlocks and throws a `TypeError`. */
  withWriteLock<T>(fn: () => T, options?: LockOptions): T {
    checkFunction('fn', fn);
    return during(this.#writes, this.#writes.lock(options, 'withWriteLockAsync'), fn, 'withWriteLockAsync');
  }

  /** Runs `fn` under the write lock, and holds it until `fn`'s promise settles. */
  async withWriteLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncLockOptions): Promise<T> {
    checkFunction('fn', fn);
    return await duringAsync(this.#writes, await this.#writes.lockAsync(options), fn);
  }

  protected override describe(): object {
    return { readers: this.#raw.readers().length, isWriteLocked: this.#raw.writer !== 0 };
  }
}
