import type { AsyncLockOptions, Guard, Handle, LockOptions, RecoverOptions, SharedOptions } from '@heddle/native';
import {
  checkFunction,
  checkInteger,
  during,
  guardFor,
  isKind,
  Kind,
  MAX_HOLDS,
  RawMutex,
  SharedObject,
  SUSPEND,
  type Suspension,
  selfId,
} from '@heddle/native/internal';
import { RecCore } from './core.ts';

const kind = new Kind('RecMutex', 1, RawMutex.size);

/**
 * A mutex that its holder can lock again. Blocking calls re-enter by thread. A hold made by `withLockAsync` belongs to
 * that async call chain instead. It is as fair as `Mutex`, and reports dead holders and deadlocks in the same way.
 */
export class RecMutex extends SharedObject<'RecMutex'> {
  /** The bytes that `RecMutex.at` needs. It may grow between releases. */
  static readonly byteLength: number = kind.byteLength;

  readonly #core: RecCore;

  /** A new, unlocked mutex. */
  constructor(options?: SharedOptions) {
    const place = kind.place(options);
    super(place);
    this.#core = new RecCore(place.words, place);
  }

  /** The mutex of this name, the same in every thread. The main thread must import the package before it starts workers. */
  static named(name: string): RecMutex {
    return kind.named(name, RecMutex);
  }

  /** The mutex that lives in `RecMutex.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  static at(buffer: SharedArrayBuffer, byteOffset = 0, options?: SharedOptions): RecMutex {
    return new RecMutex(kind.at(buffer, byteOffset, options));
  }

  /** Opens what `toHandle` gave, in any thread. */
  static fromHandle(handle: Handle<'RecMutex'>): RecMutex {
    return new RecMutex(kind.fromHandle(handle));
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isKind(value, kind.name);
  }

  /** Whether any thread holds it, or died holding it. The answer may be stale by the time you read it. */
  get isLocked(): boolean {
    return this.#core.owner !== 0;
  }

  /** Whether this thread holds it, in any of its call chains. */
  get isHeldByCurrentThread(): boolean {
    return this.#core.owner === selfId;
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
    return guardFor(this.#core, this.#core.lock(options));
  }

  /**
   * Adds a hold if that needs no waiting. `null` while another thread or async call chain has the lock.
   * @throws `ERR_OWNER_DIED`
   */
  tryLock(options?: RecoverOptions): Guard | null {
    const hold = this.#core.tryLock(options);
    return hold === undefined ? null : guardFor(this.#core, hold);
  }

  /**
   * Ends the newest hold.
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

  /** Adds `depth` holds. Given what `unlockFull` last returned, it brings those very holds back, so their guards work. */
  lockFull(depth: number, options?: LockOptions): void {
    checkInteger('depth', depth, 1, MAX_HOLDS);
    this.#core.lockFull(depth, options);
  }

  /** Runs `fn` under the lock. If `fn` returns a promise, it unlocks and throws a `TypeError`. */
  withLock<T>(fn: () => T, options?: LockOptions): T {
    checkFunction('fn', fn);
    return during(this.#core, this.#core.lock(options), fn, 'withLockAsync');
  }

  /**
   * Runs `fn` under the lock until its promise settles. Calls that `fn` makes re-enter, and its parallel branches take
   * turns. The thread's other async calls queue, and its other blocking calls are `ERR_DEADLOCK`.
   */
  async withLockAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncLockOptions): Promise<T> {
    checkFunction('fn', fn);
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
