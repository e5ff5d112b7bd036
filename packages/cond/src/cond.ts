import { crossesByHandle } from '@heddle/common/crossing';
import {
  type AsyncWaitOptions,
  type Handle,
  monotonicTime,
  type OpenOptions,
  type SharedOptions,
  type WaitOptions,
} from '@heddle/native';
import { check, isThenable, Kind, SharedObject, SUSPEND, type Suspension, wrongType } from '@heddle/native/internal';
import { CondCore } from './core.ts';

const kind = new Kind('Cond', 1, CondCore.size);

/** A `Mutex` or a `RecMutex`. */
export interface Lock {
  /** It must be true when a wait begins. */
  readonly isHeldByCurrentThread: boolean;
  /** Its kind tells these two from the locks that a `Cond` cannot wait with. */
  toHandle(): Handle<'Mutex' | 'RecMutex'>;
}

/**
 * A condition variable: threads sleep on it until another changes what a lock guards, and says so.
 *
 * Every wait lets go of the lock and holds it again on return, on timeout and on abort. Only where taking it back fails,
 * with `ERR_OWNER_DIED` or `ERR_DEADLOCK`, is the lock not held. Waiting without the lock is `ERR_NOT_OWNER`.
 */
export class Cond extends SharedObject<'Cond'> {
  /** The bytes that `Cond.at` needs. It may grow between releases. */
  declare static readonly byteLength: number;

  readonly #core: CondCore;

  /** A new condition variable. */
  constructor(options?: SharedOptions) {
    const region = kind.regionFor(options);
    super(region);
    this.#core = new CondCore(region);
  }

  /** The condition of this name, the same in every thread. The main thread must import the package before it starts workers. */
  declare static named: (name: string) => Cond;

  /** The condition that lives in `Cond.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  declare static at: (buffer: SharedArrayBuffer, byteOffset?: number, options?: SharedOptions) => Cond;

  /**
   * The condition of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon
   */
  declare static open: (name: string, options?: OpenOptions) => Cond;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: (handle: Handle<'Cond'>) => Cond;

  static {
    kind.adopt(Cond);
    crossesByHandle(Cond, kind.name);
  }

  /** Blocks until woken; false on timeout. It may wake for no reason, so check the condition again, as `waitFor` does. */
  wait(lock: Lock, options?: WaitOptions): boolean {
    check.wait(options, true);
    return this.#core.wait(suspend(lock), options, 'waitAsync');
  }

  /** `wait` until a deadline on `monotonicTime()`. */
  waitUntil(lock: Lock, deadline: number): boolean {
    check.number('deadline', deadline);
    return this.#core.wait(suspend(lock), { timeout: timeUntil(deadline) }, 'waitUntilAsync');
  }

  /** Blocks until `predicate`, which runs under the lock, is true. Gives its last answer; one timeout covers the loop. */
  waitFor(lock: Lock, predicate: () => unknown, options?: WaitOptions): boolean {
    const deadline = startLoop(lock, predicate, options, true);
    for (let inTime = true; ; ) {
      const answer = predicate();
      check.notPromise(answer, 'waitForAsync');
      if (answer || !inTime) return Boolean(answer);
      const timeout = timeUntil(deadline);
      inTime = this.#core.wait(suspend(lock), { timeout }, 'waitForAsync') && timeout > 0;
    }
  }

  /** `wait` without blocking. */
  async waitAsync(lock: Lock, options?: AsyncWaitOptions): Promise<boolean> {
    const held = suspend(lock);
    check.wait(options, false);
    return await this.#core.waitAsync(held, options);
  }

  /** `waitUntil` without blocking. */
  async waitUntilAsync(lock: Lock, deadline: number, options?: Pick<AsyncWaitOptions, 'signal'>): Promise<boolean> {
    check.number('deadline', deadline);
    check.wait(options, false);
    return await this.waitAsync(lock, { timeout: timeUntil(deadline), signal: options?.signal });
  }

  /** `waitFor` without blocking. The predicate may be async. */
  async waitForAsync(lock: Lock, predicate: () => unknown, options?: AsyncWaitOptions): Promise<boolean> {
    const deadline = startLoop(lock, predicate, options, false);
    for (let inTime = true; ; ) {
      let answer = predicate();
      if (isThenable(answer)) answer = await answer;
      if (answer || !inTime) return Boolean(answer);
      const timeout = timeUntil(deadline);
      inTime = (await this.waitAsync(lock, { timeout, signal: options?.signal })) && timeout > 0;
    }
  }

  /** Wakes at least one waiter, if there is any. Call it with the lock or without. */
  signal(): void {
    this.#core.signal();
  }

  /** Wakes every waiter. Call it with the lock or without. */
  broadcast(): void {
    this.#core.broadcast();
  }

  protected override describe(): object {
    return {};
  }
}

function suspend(lock: Lock): Suspension {
  const suspendable = lock as { [SUSPEND]?(): Suspension } | null | undefined;
  if (suspendable?.[SUSPEND]) return suspendable[SUSPEND]();
  const isForeign = typeof lock?.isHeldByCurrentThread === 'boolean';
  throw wrongType('lock', `a Mutex or a RecMutex${isForeign ? ' of the same release of Heddle' : ''}`, lock);
}

/** Checks a loop's arguments, and the hold, before its predicate runs. Gives its deadline. */
function startLoop(lock: Lock, predicate: unknown, options: AsyncWaitOptions | undefined, blocking: boolean): number {
  check.function('predicate', predicate);
  suspend(lock);
  check.wait(options, blocking);
  return options?.timeout === undefined ? Infinity : monotonicTime() + options.timeout;
}

const timeUntil = (deadline: number): number =>
  deadline === Infinity ? Infinity : Math.max(0, deadline - monotonicTime());
