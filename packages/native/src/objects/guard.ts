import { dispose } from '@heddle/common/dispose';
import { HOLD, OWNER_SHIFT, STATE } from '../memory/object-layout.ts';
import type { Words } from '../memory/words.ts';
import { check } from '../support/arguments.ts';
import { HeddleError } from '../support/errors.ts';
import { nextHold } from '../sync/holds.ts';
import type { AsyncLockOptions, LockOptions } from '../sync/raw-lock.ts';
import { selfId } from '../threads/self.ts';
import { nameOf } from '../threads/thread-info.ts';
import type { Subject } from '../waiting/steps.ts';

/** One hold on a lock. `using _ = mutex.lock()` ends it with the block. */
export interface Guard {
  /**
   * Ends the hold.
   * @throws `ERR_NOT_OWNER` if it is over already
   */
  unlock(): void;
  /** Ends the hold, unless it is over already. */
  [Symbol.dispose](): void;
}

/** What a lock provides, for this file to give it guards and scoped calls. Each hold has a number, which it is told. */
export interface Lockable {
  readonly subject: Subject;
  lock(hold: number, options: LockOptions | undefined, asyncForm: string): void;
  /** Ends this hold; false if it is over already. */
  end(hold: number): boolean;

  // Plain fields, for `holding` to read when the stack has no room for a call.
  readonly words: Words;
  unrepaired: number;
  /** For a lock that a thread can hold many times over. `cell` is the word with its id, unless that is the lock word. */
  readonly counted?: { readonly current: { readonly holds: number[]; readonly cell?: number } } | undefined;
}

interface TryLockable extends Lockable {
  tryLock(hold: number, options: LockOptions | undefined): boolean;
}

interface AsyncLockable extends Lockable {
  /** Gives nothing to await if the lock was free. */
  lockAsync(hold: number, options: AsyncLockOptions | undefined): Promise<unknown> | undefined;
}

/**
 * Locks, runs `fn`, and unlocks. With no `fn`, it only sees to it that the hold is over.
 *
 * Any call can overflow the stack, the one that unlocks too. So what is left of a hold after an error is cleared here,
 * with no call that it depends on. That wakes nobody: the waiters find the lock free at the end of their slice.
 */
function holding<T>(lock: Lockable, hold: number, fn?: () => T, options?: LockOptions, asyncForm = ''): T {
  let isOver = false;
  try {
    if (!fn) return undefined as T;
    lock.lock(hold, options, asyncForm);
    try {
      return fn();
    } finally {
      lock.end(hold);
      isOver = true;
    }
  } finally {
    if (!isOver) {
      const { view, base } = lock.words;
      const own = lock.counted?.current;
      if (own && own.holds[own.holds.length - 1] === hold) own.holds.length--;
      const isLast = own ? own.holds.length === 0 : view[base + HOLD] === hold;
      const at = base + (own?.cell ?? STATE);
      const owner = view[at]! >> (own?.cell === undefined ? OWNER_SHIFT : 0);
      if (isLast && owner === (lock.words.domain?.self ?? selfId)) {
        try {
          Atomics.store(view, at, lock.unrepaired);
        } catch {
          // Even a built-in can overflow the stack. A plain store is ordered less strictly, but it needs no frame.
          view[at] = lock.unrepaired;
        }
        lock.unrepaired = 0;
      }
    }
  }
}

/** Its fields are plain ones: V8 can then often do without the object, and `#` fields would double the cost of a lock. */
class LockGuard {
  declare private readonly lock: Lockable;
  declare hold: number;

  constructor(lock: Lockable) {
    this.lock = lock;
    this.hold = 0;
  }

  unlock(): void {
    try {
      if (this.lock.end(this.hold)) return;
    } catch (error) {
      holding(this.lock, this.hold);
      throw error;
    }
    throw holdIsOver(this.lock.subject.label);
  }

  [dispose](): void {
    try {
      this.lock.end(this.hold);
    } catch (error) {
      holding(this.lock, this.hold);
      throw error;
    }
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Guard <${this.lock.subject.label}>`;
  }
}

function newGuard(lock: Lockable, hold: number): LockGuard & Guard {
  const guard = new LockGuard(lock);
  // A write from outside the constructor shows V8 the guard's shape, so a promise takes it with no search for `then`.
  guard.hold = hold;
  return guard as LockGuard & Guard;
}

/** V8 compiles a function at its first call, which takes more stack than an overflow leaves. So these are called now. */
function afterWarmUp<T>(value: T): T {
  const unheld = { words: { view: [], base: 0 }, end: () => true } as never;
  const guard = newGuard(unheld, 0);
  guard.unlock();
  guard[dispose]();
  holding(unheld, 0);
  return value;
}

const holdIsOver = (label: string): HeddleError =>
  new HeddleError(
    'ERR_NOT_OWNER',
    `Cannot unlock ${label}: the hold that this guard stood for in ${nameOf(selfId)} is over. Unlock once for each lock.`,
  );

/** The forms that every lock has. `asyncForm` is what messages recommend in place of a blocking one. */
export const guards = /* @__PURE__ */ afterWarmUp({
  lock(lock: Lockable, options: LockOptions | undefined, asyncForm: string): Guard {
    const hold = nextHold();
    try {
      lock.lock(hold, options, asyncForm);
      return newGuard(lock, hold);
    } catch (error) {
      holding(lock, hold);
      throw error;
    }
  },

  tryLock(lock: TryLockable, options: LockOptions | undefined): Guard | null {
    const hold = nextHold();
    try {
      return lock.tryLock(hold, options) ? newGuard(lock, hold) : null;
    } catch (error) {
      holding(lock, hold);
      throw error;
    }
  },

  async lockAsync(lock: AsyncLockable, options: AsyncLockOptions | undefined): Promise<Guard> {
    const hold = nextHold();
    const pending = lock.lockAsync(hold, options);
    if (pending) await pending;
    return newGuard(lock, hold);
  },

  withLock<T>(lock: Lockable, fn: () => T, options: LockOptions | undefined, asyncForm: string): T {
    check.function('fn', fn);
    const result = holding(lock, nextHold(), fn, options, asyncForm);
    check.notPromise(result, asyncForm);
    return result;
  },

  /** With `deferred`, `fn` starts after the caller's own code, even if the lock is free. */
  async withLockAsync<T>(
    lock: AsyncLockable,
    fn: () => T | PromiseLike<T>,
    options: AsyncLockOptions | undefined,
    deferred = false,
  ): Promise<T> {
    check.function('fn', fn);
    const hold = nextHold();
    const pending = lock.lockAsync(hold, options);
    if (pending || deferred) await pending;
    try {
      return await fn();
    } finally {
      lock.end(hold);
    }
  },
});
