import type { AsyncLockOptions, LockOptions, RecoverOptions } from '@heddle/native';
import { identityOf, RawMutex, type Suspension, Wait } from '@heddle/native/internal';

/** The raw lock with options and recovery. */
export class MutexCore extends RawMutex {
  lock(hold: number, options: LockOptions | undefined, asyncForm: string): void {
    if (options !== undefined) this.checkOptions(options, true);
    if (!this.grab(hold)) this.#lockContended(hold, options, asyncForm);
  }

  lockAsync(hold: number, options: AsyncLockOptions | undefined): Promise<void> | undefined {
    if (options !== undefined) this.checkOptions(options, false);
    return this.grabInTurn(hold) ? undefined : this.#lockContendedAsync(hold, options);
  }

  tryLock(hold: number, options: RecoverOptions | undefined): boolean {
    if (options !== undefined) this.checkOptions(options, true);
    if (this.grab(hold)) return true;
    const deadOwner = this.attempt(options?.recover !== undefined, hold);
    if (deadOwner) this.repair(deadOwner, options!, 'lockAsync');
    return deadOwner !== undefined;
  }

  end(hold: number): boolean {
    // Any other thread's hold may have this number too, but then `release` refuses.
    return this.hold === hold && this.release();
  }

  suspend(): Suspension {
    if (this.owner !== this.self) throw this.notOwner('wait with');
    return new Suspended(this);
  }

  #lockContended(hold: number, options: LockOptions | undefined, asyncForm: string): void {
    const wait = new Wait(this.subject, options, asyncForm);
    const deadOwner = wait.block(this.acquire(wait, options?.recover !== undefined, hold));
    if (deadOwner) this.repair(deadOwner, options!, asyncForm);
  }

  async #lockContendedAsync(hold: number, options: AsyncLockOptions | undefined): Promise<void> {
    const wait = new Wait(this.subject, options);
    const deadOwner = await wait.queue(
      identityOf(this.words),
      this.acquire(wait, options?.recover !== undefined, hold),
    );
    if (deadOwner) await this.repairAsync(deadOwner, options!);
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
