// How a Cond lets go of a lock and takes it back, whichever package or copy the lock comes from.
import type { RawMutex } from '../sync/raw-mutex.ts';

export const SUSPEND: unique symbol = Symbol.for('heddle.suspend.v1');

/** A lock that a Cond can wait with. */
export interface Suspendable {
  /** Changes nothing yet. Throws `ERR_NOT_OWNER` unless the caller holds the lock. */
  [SUSPEND](): Suspension;
}

export interface Suspension {
  readonly lock: RawMutex;
  /** Lets go of every hold. */
  release(): void;
  /** Puts the holds back, once `lock` has been taken again. */
  restore(): void;
}
