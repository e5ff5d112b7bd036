import { crossesByHandle } from '@heddle/common/crossing';
import type {
  AsyncLockOptions,
  AsyncWaitOptions,
  Guard,
  Handle,
  LockOptions,
  OpenOptions,
  RecoverOptions,
  SharedOptions,
  WaitOptions,
} from '@heddle/native';
import { guards, Kind, SharedObject } from '@heddle/native/internal';
import { SIZE } from './layout.ts';
import type { Reads } from './reads.ts';
import { Writes } from './writes.ts';

const kind = new Kind('RWLock', 1, SIZE);

/**
 * A lock for many readers or one writer. Each reader marks a cache line of its own, so readers do not slow each other.
 * A waiting writer stops new readers, and whoever has waited longest goes next, so neither side starves.
 * A dead reader's hold just ends; a dead writer gives `ERR_OWNER_DIED` until a writer passes `{ recover }`.
 */
export class RWLock extends SharedObject<'RWLock'> {
  /** The bytes that `RWLock.at` needs. It may grow between releases. */
  declare static readonly byteLength: number;

  readonly #reads: Reads;
  readonly #writes: Writes;

  /** A new, unlocked lock. */
  constructor(options?: SharedOptions) {
    const region = kind.regionFor(options);
    super(region);
    this.#writes = new Writes(region.words, region);
    this.#reads = this.#writes.reads;
  }

  /** The lock of this name, the same in every thread. The main thread must import the package before it starts workers. */
  declare static named: (name: string) => RWLock;

  /** The lock that lives in `RWLock.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  declare static at: (buffer: SharedArrayBuffer, byteOffset?: number, options?: SharedOptions) => RWLock;

  /**
   * The lock of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon
   */
  declare static open: (name: string, options?: OpenOptions) => RWLock;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: (handle: Handle<'RWLock'>) => RWLock;

  static {
    kind.adopt(RWLock);
    crossesByHandle(RWLock, kind.name);
  }

  /**
   * Blocks until this thread may read. A thread that reads already enters at once, even past a waiting writer.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK`, `ERR_OWNER_DIED`, `ERR_CANNOT_BLOCK`
   */
  readLock(options?: WaitOptions): Guard {
    return guards.lock(this.#reads, options, 'readLockAsync');
  }

  /** `readLock` without blocking. It queues behind a waiting writer even if another task of this thread reads. */
  readLockAsync(options?: AsyncWaitOptions): Promise<Guard> {
    return guards.lockAsync(this.#reads, options);
  }

  /**
   * `readLock` if that needs no waiting, or else `null`.
   * @throws `ERR_OWNER_DIED`
   */
  tryReadLock(): Guard | null {
    return guards.tryLock(this.#reads, undefined);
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
    return guards.withLock(this.#reads, fn, options, 'withReadLockAsync');
  }

  /** Runs `fn` under the read lock, and holds it until `fn`'s promise settles. */
  withReadLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncWaitOptions): Promise<T> {
    return guards.withLockAsync(this.#reads, fn, options, true);
  }

  /**
   * Blocks until this thread alone holds the lock.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK` (at once if this thread reads or writes), `ERR_OWNER_DIED`, `ERR_CANNOT_BLOCK`
   */
  writeLock(options?: LockOptions): Guard {
    return guards.lock(this.#writes, options, 'writeLockAsync');
  }

  /** `writeLock` without blocking. It waits for this thread's other tasks as for other threads. */
  writeLockAsync(options?: AsyncLockOptions): Promise<Guard> {
    return guards.lockAsync(this.#writes, options);
  }

  /**
   * `writeLock` if that needs no waiting, or else `null`.
   * @throws `ERR_OWNER_DIED`
   */
  tryWriteLock(options?: RecoverOptions): Guard | null {
    return guards.tryLock(this.#writes, options);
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
    return guards.withLock(this.#writes, fn, options, 'withWriteLockAsync');
  }

  /** Runs `fn` under the write lock, and holds it until `fn`'s promise settles. */
  withWriteLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncLockOptions): Promise<T> {
    return guards.withLockAsync(this.#writes, fn, options, true);
  }

  protected override describe(): object {
    return { readers: this.#writes.readers().length, isWriteLocked: this.#writes.writer !== 0 };
  }
}
