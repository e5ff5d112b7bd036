import { refusePromise } from '../arguments.ts';
import { HeddleError } from '../errors.ts';
import { selfId } from '../process/self.ts';
import { nameOf } from '../process/table.ts';
import type { Subject } from '../waiting/wait.ts';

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

/** A lock, as its guards see it. */
export interface Holdable {
  readonly subject: Subject;
  /** Ends this hold; false if it is over already. */
  end(hold: number): boolean;
}

// Where the runtime has no such symbol, compilers lower `using` to this one.
const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** Its fields are plain ones: V8 can then often do without the object, and `#` fields would double the cost of a lock. */
class LockGuard {
  declare private readonly lock: Holdable;
  declare hold: number;

  constructor(lock: Holdable) {
    this.lock = lock;
    this.hold = 0;
  }

  unlock(): void {
    if (!this.lock.end(this.hold)) throw holdIsOver(this.lock.subject.label);
  }

  [dispose](): void {
    this.lock.end(this.hold);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Guard <${this.lock.subject.label}>`;
  }
}

export function guardFor(lock: Holdable, hold: number): Guard {
  const guard = new LockGuard(lock);
  // A write from outside the constructor shows V8 the guard's shape, so a promise takes it with no search for `then`.
  guard.hold = hold;
  return guard as unknown as Guard;
}

const holdIsOver = (label: string): HeddleError =>
  new HeddleError(
    'ERR_NOT_OWNER',
    `Cannot unlock ${label}: the hold that this guard stood for in ${nameOf(selfId)} is over. Unlock once for each lock.`,
  );

/** Runs `fn`, then ends the hold. */
export function during<T>(lock: Holdable, hold: number, fn: () => T, asyncForm: string): T {
  let result: T;
  try {
    result = fn();
  } finally {
    lock.end(hold);
  }
  refusePromise(result, asyncForm);
  return result;
}

/** Runs `fn`, and ends the hold when its promise settles. */
export async function duringAsync<T>(lock: Holdable, hold: number, fn: () => T): Promise<Awaited<T>> {
  try {
    return await fn();
  } finally {
    lock.end(hold);
  }
}
