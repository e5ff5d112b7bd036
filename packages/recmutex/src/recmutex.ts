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
import { check, guards, holds, Kind, RawMutex, SharedLock, SUSPEND, type Suspension } from '@heddle/native/internal';
import { RecCore } from './core.ts';

const kind = new Kind('RecMutex', 1, RawMutex.size);

/**
 * A mutex that its holder can lock again. Blocking calls re-enter by thread. A hold made by `withLockAsync` belongs to
 * that async call chain instead. It is as fair as `Mutex`, and reports dead holders and deadlocks in the same way.
 */
export class RecMutex extends SharedLock<'RecMutex'> {
  /** The bytes that `RecMutex.at` needs. It may grow between releases. */
  declare static readonly byteLength: number;

  readonly #core: RecCore;

  /** A new, unlocked mutex. */
  constructor(options?: SharedOptions) {
    const region = kind.regionFor(options);
    super(region);
    this.#core = new RecCore(region.words, region);
  }

  /** The mutex of this name, the same in every thread. The main thread must import the package before it starts workers. */
  declare static named: (name: string) => RecMutex;

  /** The mutex that lives in `RecMutex.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  declare static at: (buffer: SharedArrayBuffer, byteOffset?: number, options?: SharedOptions) => RecMutex;

  /**
   * The mutex of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon
   */
  declare static open: (name: string, options?: OpenOptions) => RecMutex;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: (handle: Handle<'RecMutex'>) => RecMutex;

  static {
    kind.adopt(RecMutex);
    crossesByHandle(RecMutex, kind.name);
  }

  /** This thread's holds; 0 if it has none. */
  get depth(): number {
    return this.#core.tenures.current.holds.length;
  }

  /**
   * Adds a hold, blocking until this thread has the lock.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK`, `ERR_OWNER_DIED`, `ERR_CANNOT_BLOCK`
   */
  lock(options?: LockOptions): Guard {
    return guards.lock(this.#core, options, 'withLockAsync');
  }

  /**
   * Adds a hold if that needs no waiting. `null` while another thread or async call chain has the lock.
   * @throws `ERR_OWNER_DIED`
   */
  tryLock(options?: RecoverOptions): Guard | null {
    return guards.tryLock(this.#core, options);
  }

  /**
   * Ends the caller's newest hold.
   * @throws `ERR_NOT_OWNER`
   */
  unlock(): void {
    this.#core.unlock();
  }

  /**
   * Ends every hold, and gives their number for `lockFull`.
   * @throws `ERR_NOT_OWNER`
   */
  unlockFull(): number {
    return this.#core.unlockFull();
  }

  /** Adds `depth` holds. Given what an `unlockFull` returned, it brings those very holds back, so their guards work. */
  lockFull(depth: number, options?: LockOptions): void {
    check.integer('depth', depth, 1, holds.limit);
    this.#core.lockFull(depth, options);
  }

  /** Runs `fn` under the lock. If `fn` returns a promise, it unlocks and throws a `TypeError`. */
  withLock<T>(fn: () => T, options?: LockOptions): T {
    return guards.withLock(this.#core, fn, options, 'withLockAsync');
  }

  /**
   * Runs `fn` under the lock until its promise settles. Calls that `fn` makes re-enter, and its parallel branches take
   * turns. The thread's other async calls queue. A blocking call from outside `fn` is `ERR_DEADLOCK`.
   */
  async withLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncLockOptions): Promise<T> {
    check.function('fn', fn);
    return await this.#core.withLockAsync(fn, options);
  }

  /** @internal */
  [SUSPEND](): Suspension {
    return this.#core.suspend();
  }

  protected override describe(): object {
    return { isLocked: this.isLocked, depth: this.depth };
  }
}
