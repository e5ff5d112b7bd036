import type { AsyncLockOptions, Guard, Handle, LockOptions, RecoverOptions, SharedOptions } from '@heddle/native';
import {
  checkFunction,
  during,
  duringAsync,
  guardFor,
  isKind,
  Kind,
  notOwner,
  RawMutex,
  SharedObject,
  SUSPEND,
  type Suspension,
  selfId,
} from '@heddle/native/internal';
import { MutexCore } from './core.ts';

const kind = new Kind('Mutex', 1, RawMutex.size);

/**
 * A lock for threads that share memory. Locking and unlocking a free one is a compare-and-swap each. A waiter spins
 * briefly and then parks; one that has waited a millisecond is handed the lock next. If the holder dies or the wait is
 * part of a deadlock, the waiter gets an error instead of hanging.
 */
export class Mutex extends SharedObject<'Mutex'> {
  /** The bytes that `Mutex.at` needs. It may grow between releases. */
  static readonly byteLength: number = kind.byteLength;

  readonly #core: MutexCore;

  /** A new, unlocked mutex. */
  constructor(options?: SharedOptions) {
    const place = kind.place(options);
    super(place);
    this.#core = new MutexCore(place.words, place);
  }

  /** The mutex of this name, the same in every thread. The main thread must import the package before it starts workers. */
  static named(name: string): Mutex {
    return kind.named(name, Mutex);
  }

  /** The mutex that lives in `Mutex.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  static at(buffer: SharedArrayBuffer, byteOffset = 0, options?: SharedOptions): Mutex {
    return new Mutex(kind.at(buffer, byteOffset, options));
  }

  /** Opens what `toHandle` gave, in any thread. */
  static fromHandle(handle: Handle<'Mutex'>): Mutex {
    return new Mutex(kind.fromHandle(handle));
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isKind(value, kind.name);
  }

  /** Whether any thread holds it, or died holding it. The answer may be stale by the time you read it. */
  get isLocked(): boolean {
    return this.#core.owner !== 0;
  }

  /** Whether this thread holds it, in any of its tasks. */
  get isHeldByCurrentThread(): boolean {
    return this.#core.owner === selfId;
  }

  /**
   * Blocks until this thread holds the lock.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK`, `ERR_OWNER_DIED`, `ERR_CANNOT_BLOCK`
   */
  lock(options?: LockOptions): Guard {
    const core = this.#core;
    core.lock(options, 'lockAsync');
    return guardFor(core, core.hold);
  }

  /** `lock` without blocking. The callers of one thread are served in order, also while that thread holds the lock. */
  async lockAsync(options?: AsyncLockOptions): Promise<Guard> {
    const core = this.#core;
    const pending = core.lockAsync(options);
    if (pending) await pending;
    return guardFor(core, core.hold);
  }

  /**
   * Locks if that needs no waiting. `null` while any thread holds the lock, this one included, or it is being handed on.
   * @throws `ERR_OWNER_DIED`
   */
  tryLock(options?: RecoverOptions): Guard | null {
    const core = this.#core;
    return core.tryLock(options) ? guardFor(core, core.hold) : null;
  }

  /**
   * Ends this thread's hold.
   * @throws `ERR_NOT_OWNER`
   */
  unlock(): void {
    const core = this.#core;
    if (!core.release()) throw notOwner(core.subject.label, 'unlock', core.owner);
  }

  /** Runs `fn` under the lock. If `fn` returns a promise, it unlocks and throws a `TypeError`. */
  withLock<T>(fn: () => T, options?: LockOptions): T {
    checkFunction('fn', fn);
    const core = this.#core;
    core.lock(options, 'withLockAsync');
    return during(core, core.hold, fn, 'withLockAsync');
  }

  /** Runs `fn` under the lock, and holds it until `fn`'s promise settles. */
  async withLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncLockOptions): Promise<T> {
    checkFunction('fn', fn);
    const core = this.#core;
    const pending = core.lockAsync(options);
    if (pending) await pending;
    return await duringAsync(core, core.hold, fn);
  }

  /** @internal */
  [SUSPEND](): Suspension {
    return this.#core.suspend();
  }

  protected override describe(): object {
    return { isLocked: this.isLocked, isHeldByCurrentThread: this.isHeldByCurrentThread };
  }
}
