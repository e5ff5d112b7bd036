// How a Cond lets go of a lock and takes it back, whichever package or copy the lock comes from.
import type { RawMutex } from '../sync/raw-mutex.ts';

/** The method of a lock that gives a `Suspension`. It changes nothing yet, and throws unless the caller holds the lock. */
export const SUSPEND: unique symbol = Symbol.for('heddle.suspend.v2');

export interface Suspension {
  readonly lock: RawMutex;
  /** Lets go of every hold. */
  release(): void;
  /** Puts the holds back, once `lock` has been taken again. */
  restore(): void;
}
