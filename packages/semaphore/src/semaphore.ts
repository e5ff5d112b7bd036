import { crossesByHandle } from '@heddle/common/crossing';
import type { Handle, OpenOptions, SharedOptions } from '@heddle/native';
import { check, Kind, Region, SharedObject } from '@heddle/native/internal';
import { type AcquireOptions, type AsyncAcquireOptions, type PermitOptions, SemaphoreCore } from './core.ts';
import { SIZE, TOTAL } from './layout.ts';
import { acquire, acquireAsync, type Permit, tryAcquire, withPermit, withPermitAsync } from './permit.ts';

const MAX_PERMITS = 2 ** 31 - 1;

const checkPermits = (permits: number): void => check.integer('permits', permits, 1, MAX_PERMITS);

const kind = new Kind<'permits'>('Semaphore', 1, SIZE, {
  check: ({ permits }) => checkPermits(permits),
  setUp: (words, { permits }) => words.store(TOTAL, permits),
});

/**
 * A fixed number of permits that threads and async tasks share. Taking free ones and giving them back is one atomic
 * write each, and taking also reads a word for each thread that uses the semaphore. A waiter that has waited a
 * millisecond has permits kept for it, so a large request does not starve. The permits of a thread that ends come back.
 */
export class Semaphore extends SharedObject<'Semaphore'> {
  readonly #core: SemaphoreCore;

  /** A semaphore with this many permits, from 1 to 2,147,483,647, all of them free. */
  constructor(permits: number, options?: SharedOptions);
  /** @internal */
  constructor(region: Region);
  constructor(permits: number | Region, options?: SharedOptions) {
    const isNew = !(permits instanceof Region);
    if (isNew) checkPermits(permits);
    const region = isNew ? kind.regionFor(options) : permits;
    super(region);
    this.#core = new SemaphoreCore(region);
    if (isNew) this.#core.setUp(permits);
  }

  /**
   * The semaphore of this name, the same in every thread. The main thread must import the package before it starts workers.
   * @throws `RangeError` if it exists with another number of permits
   */
  static named(name: string, permits: number): Semaphore {
    checkPermits(permits);
    const semaphore = kind.named(name, Semaphore);
    const core = semaphore.#core;
    core.setUp(permits);
    if (core.total === permits) return semaphore;
    throw new RangeError(`permits must be ${core.total}, as when ${core.subject.label} was made, not ${permits}`);
  }

  /**
   * The semaphore of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon; `RangeError` if it exists with another number of permits
   */
  static open(name: string, permits: number, options?: OpenOptions): Semaphore {
    return kind.open(Semaphore, name, options, { permits });
  }

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: (handle: Handle<'Semaphore'>) => Semaphore;

  static {
    kind.adopt(Semaphore, false);
    crossesByHandle(Semaphore, kind.name);
  }

  /**
   * How many permits no live thread holds, less those that this thread's async callers are about to get. Those that are
   * kept for a waiter who needs more are included. It may be stale when you read it.
   */
  get available(): number {
    return this.#core.available;
  }

  /**
   * Blocks until the permits are this thread's.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK` (at once if it needs permits that this thread holds), `ERR_CANNOT_BLOCK`;
   * `RangeError` for more permits than the semaphore has in all
   */
  acquire(options?: AcquireOptions): Permit {
    return acquire(this.#core, options);
  }

  /** `acquire` without blocking. The callers of one thread are served in order, and may wait for each other's permits. */
  acquireAsync(options?: AsyncAcquireOptions): Promise<Permit> {
    return acquireAsync(this.#core, options);
  }

  /** `acquire` if that needs no waiting. `null` if too few permits are free, or they are being kept for a waiter. */
  tryAcquire(options?: PermitOptions): Permit | null {
    return tryAcquire(this.#core, options);
  }

  /** Runs `fn` with the permits. If `fn` returns a promise, it releases them and throws a `TypeError`. */
  withPermit<T>(fn: () => T, options?: AcquireOptions): T {
    return withPermit(this.#core, fn, options);
  }

  /** Runs `fn` with the permits, and holds them until `fn`'s promise settles. */
  withPermitAsync<T>(fn: () => T | PromiseLike<T>, options?: AsyncAcquireOptions): Promise<T> {
    return withPermitAsync(this.#core, fn, options);
  }

  protected override describe(): object {
    return { permits: this.#core.total, available: this.available };
  }
}
