import type { AsyncWaitOptions, WaitOptions } from '@heddle/native';
import { check, identityOf, Wait } from '@heddle/native/internal';
import { type Hold, RawSemaphore, requests } from './raw.ts';

/** Options of `tryAcquire`. */
export interface PermitOptions {
  /** How many permits to take, all at once: from 1, which is the default, to all that the semaphore has. */
  permits?: number | undefined;
}

/** Options of a blocking call for permits. */
export interface AcquireOptions extends PermitOptions, WaitOptions {}

/** Options of an async call for permits. */
export interface AsyncAcquireOptions extends PermitOptions, AsyncWaitOptions {}

const TRY_OPTIONS = ['permits'];
const BLOCKING_OPTIONS = [...TRY_OPTIONS, 'timeout'];
const ASYNC_OPTIONS = [...BLOCKING_OPTIONS, 'signal'];

/** The raw semaphore with options. */
export class SemaphoreCore extends RawSemaphore {
  acquire(hold: Hold, options: AcquireOptions | undefined, asyncForm: string): void {
    const permits = options === undefined ? 1 : this.#permitsIn(options, true, BLOCKING_OPTIONS);
    if (this.grab(hold, permits)) return;
    const wait = new Wait(this.subject, options, asyncForm);
    wait.block(this.untilTaken(hold, permits, wait));
  }

  /** Gives nothing to await if the permits were free. */
  acquireAsync(hold: Hold, options: AsyncAcquireOptions | undefined): Promise<void> | undefined {
    const permits = options === undefined ? 1 : this.#permitsIn(options, false, ASYNC_OPTIONS);
    return !this.waiters && this.grab(hold, permits) ? undefined : this.#queue(hold, permits, options);
  }

  tryAcquire(hold: Hold, options: PermitOptions | undefined): boolean {
    const permits = options === undefined ? 1 : this.#permitsIn(options, true, TRY_OPTIONS);
    return !this.waiters && (this.grab(hold, permits) || this.attempt(hold, permits) === 0);
  }

  #queue(hold: Hold, permits: number, options: AsyncAcquireOptions | undefined): Promise<void> {
    const wait = new Wait(this.subject, options);
    requests.set(wait, permits);
    wait.standAside = () => this.standAside(wait);
    return wait.queue(identityOf(this.words), this.untilTaken(hold, permits, wait));
  }

  #permitsIn(options: AsyncAcquireOptions, blocking: boolean, known: readonly string[]): number {
    check.wait(options, blocking, known);
    const { permits = 1 } = options;
    check.integer('permits', permits, 1, Infinity);
    if (permits <= this.total) return permits;
    throw new RangeError(`Cannot acquire ${permits} permits: ${this.subject.label} has ${this.total} in all.`);
  }
}
