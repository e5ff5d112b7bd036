import type { AsyncLockOptions, LockOptions, RecoverOptions } from '@heddle/native';
import {
  BUSY,
  block,
  checkWait,
  type Holdable,
  identityOf,
  Line,
  notOwner,
  RawMutex,
  repair,
  repairAsync,
  type Suspension,
  selfId,
  Wait,
} from '@heddle/native/internal';

/** The raw lock with options and recovery. After each way to lock, `hold` says which hold it made. */
export class MutexCore extends RawMutex implements Holdable {
  lock(options: LockOptions | undefined, asyncForm: string): void {
    if (options !== undefined) checkWait(options, true);
    if (!this.grab()) this.#lockContended(options, asyncForm);
  }

  /** Gives nothing to await if the lock was free. */
  lockAsync(options: AsyncLockOptions | undefined): Promise<void> | undefined {
    if (options !== undefined) checkWait(options, false);
    return this.grabInTurn() ? undefined : this.#lockContendedAsync(options);
  }

  tryLock(options: RecoverOptions | undefined): boolean {
    if (options !== undefined) checkWait(options, true);
    if (this.grab()) return true;
    const deadOwner = this.attempt(options?.recover !== undefined);
    if (deadOwner > 0) repair(this, deadOwner, options!, 'lockAsync');
    return deadOwner !== BUSY;
  }

  end(hold: number): boolean {
    // Any other thread's hold may have this number too, but then `release` refuses.
    return this.hold === hold && this.release();
  }

  suspend(): Suspension {
    if (this.owner !== selfId) throw notOwner(this.subject.label, 'wait with', this.owner);
    return new Suspended(this);
  }

  #lockContended(options: LockOptions | undefined, asyncForm: string): void {
    const wait = new Wait(this.subject, options, asyncForm);
    const deadOwner = block(wait, this.acquire(wait, options?.recover !== undefined));
    if (deadOwner) repair(this, deadOwner, options!, asyncForm);
  }

  async #lockContendedAsync(options: AsyncLockOptions | undefined): Promise<void> {
    const wait = new Wait(this.subject, options);
    const deadOwner = await Line.wait(identityOf(this.words), wait, this.acquire(wait, options?.recover !== undefined));
    if (deadOwner) await repairAsync(this, deadOwner, options!);
  }
}

/** A hold that a Cond has put aside. It comes back with its number, so its guard stays good. */
class Suspended implements Suspension {
  readonly lock: RawMutex;
  readonly #hold: number;

  constructor(lock: RawMutex) {
    this.lock = lock;
    this.#hold = lock.hold;
  }

  release(): void {
    this.lock.release();
  }

  restore(): void {
    this.lock.hold = this.#hold;
  }
}
