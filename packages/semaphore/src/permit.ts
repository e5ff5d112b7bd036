import { dispose } from '@heddle/common/dispose';
import { HeddleError } from '@heddle/native';
import { check } from '@heddle/native/internal';
import type { AcquireOptions, AsyncAcquireOptions, PermitOptions, SemaphoreCore } from './core.ts';
import type { Hold } from './raw.ts';

/** What one call took from a semaphore. `using _ = semaphore.acquire()` gives it back at the end of the block. */
export interface Permit {
  /**
   * Gives back all the permits that the call took.
   * @throws `ERR_NOT_OWNER` the second time
   */
  release(): void;
  /** Gives them back, unless that has been done. */
  [Symbol.dispose](): void;
}

/** Its fields are plain ones, which V8 makes more cheaply than `#` fields. */
class HeldPermit implements Hold {
  declare readonly core: SemaphoreCore;
  declare permits: number;
  declare at: number;

  constructor(core: SemaphoreCore) {
    this.core = core;
    this.permits = 0;
    this.at = 0;
  }

  release(): void {
    if (this.permits === 0) throw releasedAlready(this.core.subject.label);
    this[dispose]();
  }

  [dispose](): void {
    try {
      this.core.release(this);
    } catch (error) {
      holding(this);
      throw error;
    }
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Permit <${this.core.subject.label}>`;
  }
}

const newPermit = (core: SemaphoreCore): HeldPermit & Permit => new HeldPermit(core) as HeldPermit & Permit;

const releasedAlready = (label: string): HeddleError =>
  new HeddleError('ERR_NOT_OWNER', `Cannot release this permit of ${label} again. Release once for each acquire.`);

/**
 * Acquires, runs `fn`, and releases. With no `fn`, it only sees to it that the permits are back.
 *
 * Any call can overflow the stack, the one that releases too. So what is left after an error is given back here, with no
 * call that it depends on. That wakes nobody: the waiters find the permits at the end of their slice.
 */
function holding<T>(permit: HeldPermit, fn?: () => T, options?: AcquireOptions): T {
  const { core } = permit;
  try {
    if (!fn) return undefined as T;
    core.acquire(permit, options, 'withPermitAsync');
    try {
      return fn();
    } finally {
      core.release(permit);
    }
  } finally {
    if (permit.permits !== 0) {
      const { view, base } = core.words;
      const rest = view[base + permit.at]! - permit.permits;
      permit.permits = 0;
      try {
        Atomics.store(view, base + permit.at, rest);
      } catch {
        view[base + permit.at] = rest;
      }
    }
  }
}

// V8 compiles a function at its first call, which takes more stack than an overflow leaves. So these are called now.
const unheld = newPermit({ release() {} } as never);
holding(unheld);
unheld[dispose]();

export function acquire(core: SemaphoreCore, options: AcquireOptions | undefined): Permit {
  const permit = newPermit(core);
  try {
    core.acquire(permit, options, 'acquireAsync');
    return permit;
  } catch (error) {
    holding(permit);
    throw error;
  }
}

export function tryAcquire(core: SemaphoreCore, options: PermitOptions | undefined): Permit | null {
  const permit = newPermit(core);
  try {
    return core.tryAcquire(permit, options) ? permit : null;
  } catch (error) {
    holding(permit);
    throw error;
  }
}

export async function acquireAsync(core: SemaphoreCore, options: AsyncAcquireOptions | undefined): Promise<Permit> {
  const permit = newPermit(core);
  try {
    const pending = core.acquireAsync(permit, options);
    if (pending) await pending;
    return permit;
  } catch (error) {
    holding(permit);
    throw error;
  }
}

export function withPermit<T>(core: SemaphoreCore, fn: () => T, options: AcquireOptions | undefined): T {
  check.function('fn', fn);
  const result = holding(newPermit(core), fn, options);
  check.notPromise(result, 'withPermitAsync');
  return result;
}

export async function withPermitAsync<T>(
  core: SemaphoreCore,
  fn: () => T | PromiseLike<T>,
  options: AsyncAcquireOptions | undefined,
): Promise<T> {
  check.function('fn', fn);
  const permit = newPermit(core);
  try {
    const pending = core.acquireAsync(permit, options);
    if (pending) await pending;
    return await fn();
  } finally {
    permit[dispose]();
  }
}
