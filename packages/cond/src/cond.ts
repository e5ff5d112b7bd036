import {
  type AsyncWaitOptions,
  type Handle,
  monotonicTime,
  type SharedOptions,
  type WaitOptions,
} from '@heddle/native';
import {
  checkFunction,
  checkNumber,
  checkWait,
  isKind,
  isThenable,
  Kind,
  refusePromise,
  SharedObject,
  SUSPEND,
  type Suspendable,
  type Suspension,
  wrongType,
} from '@heddle/native/internal';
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
  static readonly byteLength: number = kind.byteLength;

  readonly #core: CondCore;

  /** A new condition variable. */
  constructor(options?: SharedOptions) {
    const place = kind.place(options);
    super(place);
    this.#core = new CondCore(place);
  }

  /** The condition of this name, the same in every thread. The main thread must import the package before it starts workers. */
  static named(name: string): Cond {
    return kind.named(name, Cond);
  }

  /** The condition that lives in `Cond.byteLength` bytes of `buffer`, zeroed at first, from a multiple of 8. */
  static at(buffer: SharedArrayBuffer, byteOffset = 0, options?: SharedOptions): Cond {
    return new Cond(kind.at(buffer, byteOffset, options));
  }

  /** Opens what `toHandle` gave, in any thread. */
  static fromHandle(handle: Handle<'Cond'>): Cond {
    return new Cond(kind.fromHandle(handle));
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isKind(value, kind.name);
  }

  /** Blocks until woken; false on timeout. It may wake for no reason, so check the condition again, as `waitFor` does. */
  wait(lock: Lock, options?: WaitOptions): boolean {
    checkWait(options, true);
    return this.#core.wait(suspend(lock), options, 'waitAsync');
  }

  /** `wait` until a deadline on `monotonicTime()`. */
  waitUntil(lock: Lock, deadline: number): boolean {
    checkNumber('deadline', deadline);
    return this.#core.wait(suspend(lock), { timeout: timeUntil(deadline) }, 'waitUntilAsync');
  }

  /** Blocks until `predicate`, which runs under the lock, is true. Gives its last answer; one timeout covers the loop. */
  waitFor(lock: Lock, predicate: () => unknown, options?: WaitOptions): boolean {
    const deadline = startLoop(lock, predicate, options, true);
    for (let inTime = true; ; ) {
      const answer = predicate();
      refusePromise(answer, 'waitForAsync');
      if (answer || !inTime) return Boolean(answer);
      const timeout = timeUntil(deadline);
      inTime = this.#core.wait(suspend(lock), { timeout }, 'waitForAsync') && timeout > 0;
    }
  }

  /** `wait` without blocking. */
  async waitAsync(lock: Lock, options?: AsyncWaitOptions): Promise<boolean> {
    const held = suspend(lock);
    checkWait(options, false);
    return await this.#core.waitAsync(held, options);
  }

  /** `waitUntil` without blocking. */
  async waitUntilAsync(lock: Lock, deadline: number, options?: Pick<AsyncWaitOptions, 'signal'>): Promise<boolean> {
    checkNumber('deadline', deadline);
    checkWait(options, false);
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
  const suspendable = lock as Partial<Suspendable> | null | undefined;
  if (!suspendable?.[SUSPEND]) throw wrongType('lock', 'a Mutex or a RecMutex', lock);
  return suspendable[SUSPEND]();
}

/** Checks a loop's arguments, and the hold, before its predicate runs. Gives its deadline. */
function startLoop(lock: Lock, predicate: unknown, options: AsyncWaitOptions | undefined, blocking: boolean): number {
  checkFunction('predicate', predicate);
  suspend(lock);
  checkWait(options, blocking);
  return options?.timeout === undefined ? Infinity : monotonicTime() + options.timeout;
}

const timeUntil = (deadline: number): number =>
  deadline === Infinity ? Infinity : Math.max(0, deadline - monotonicTime());
