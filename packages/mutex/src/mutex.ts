import { crossesByHandle } from '@heddle/common/crossing';
import type {
  AsyncLockOptions,
  Guard,
  Handle,
  LockOptions,
  OpenOptions,
  RecoverOptions,
  SharedOptions,
} from '@heddle/native';
import { guards, Kind, RawMutex, SharedLock, SUSPEND, type Suspension } from '@heddle/native/internal';
import { MutexCore } from './core.ts';

const kind = new Kind('Mutex', 1, RawMutex.size);

/**
 * A lock for threads that share memory. Locking and unlocking a free one is a compare-and-swap each. A waiter spins
 * briefly and then parks; one that has waited a millisecond is handed the lock next. If the holder dies or the wait is
 * part of a deadlock, the waiter gets an error instead of hanging.
 */
export class Mutex extends SharedLock<'Mutex'> {
  /** The bytes that `Mutex.at` needs. It may grow between releases. */
  declare static readonly byteLength: number;

  readonly #core: MutexCore;

  /** A new, unlocked mutex. */
  constructor(options?: SharedOptions) {
    const region = kind.regionFor(options);
    super(region);
    this.#core = new MutexCore(region.words, region);
  }

  /** The mutex of this name, the same in every thread. The main thread must import the package before it starts workers. */
  declare static named: (name: string) => Mutex;

  /** The mutex that lives in `Mutex.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  declare static at: (buffer: SharedArrayBuffer, byteOffset?: number, options?: SharedOptions) => Mutex;

  /**
   * The mutex of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon
   */
  declare static open: (name: string, options?: OpenOptions) => Mutex;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: (handle: Handle<'Mutex'>) => Mutex;

  static {
    kind.adopt(Mutex);
    crossesByHandle(Mutex, kind.name);
  }

  /**
   * Blocks until this thread holds the lock.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK`, `ERR_OWNER_DIED`, `ERR_CANNOT_BLOCK`
   */
  lock(options?: LockOptions): Guard {
    return guards.lock(this.#core, options, 'lockAsync');
  }

  /** `lock` without blocking. The callers of one thread are served in order, also while that thread holds the lock. */
  lockAsync(options?: AsyncLockOptions): Promise<Guard> {
    return guards.lockAsync(this.#core, options);
  }

  /**
   * Locks if that needs no waiting. `null` while any thread holds the lock, this one included, or it is being handed on.
   * @throws `ERR_OWNER_DIED`
   */
  tryLock(options?: RecoverOptions): Guard | null {
    return guards.tryLock(this.#core, options);
  }

  /**
   * Ends this thread's hold.
   * @throws `ERR_NOT_OWNER`
   */
  unlock(): void {
    const core = this.#core;
    if (!core.release()) throw core.notOwner('unlock');
  }

  /** Runs `fn` under the lock. If `fn` returns a promise, it unlocks and throws a `TypeError`. */
  withLock<T>(fn: () => T, options?: LockOptions): T {
    return guards.withLock(this.#core, fn, options, 'withLockAsync');
  }

  /** Runs `fn` under the lock, and holds it until `fn`'s promise settles. */
  withLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncLockOptions): Promise<T> {
    return guards.withLockAsync(this.#core, fn, options);
  }

  /** @internal */
  [SUSPEND](): Suspension {
    return this.#core.suspend();
  }

  protected override describe(): object {
    return { isLocked: this.isLocked, isHeldByCurrentThread: this.isHeldByCurrentThread };
  }
}
