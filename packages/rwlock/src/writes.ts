import type { AsyncLockOptions, LockOptions, RecoverOptions } from '@heddle/native';
import { identityOf, type Steps, Wait } from '@heddle/native/internal';
import { RawRWLock } from './raw.ts';
import { Reads } from './reads.ts';

/** The write side: the raw lock with options and recovery. */
export class Writes extends RawRWLock {
  readonly reads: Reads = new Reads(this);

  lock(hold: number, options: LockOptions | undefined, asyncForm: string): void {
    if (options !== undefined) this.checkOptions(options, true);
    if (!this.grabWrite(hold)) this.#lockContended(hold, options, asyncForm);
  }

  lockAsync(hold: number, options: AsyncLockOptions | undefined): Promise<void> | undefined {
    if (options !== undefined) this.checkOptions(options, false);
    return !this.waiters && this.grabWrite(hold) ? undefined : this.#lockContendedAsync(hold, options);
  }

  tryLock(hold: number, options: RecoverOptions | undefined): boolean {
    if (options !== undefined) this.checkOptions(options, true);
    // No claim while there are readers: it would turn new ones away for nothing.
    if (this.writer === 0 && this.readers().length > 0) return false;
    const deadOwner = this.once(() => this.tryWrite(hold, options?.recover !== undefined, undefined));
    if (deadOwner === undefined) this.withdraw();
    else if (deadOwner) this.repair(deadOwner, options!, 'writeLockAsync');
    return deadOwner !== undefined;
  }

  unlock(): void {
    if (!this.releaseWrite()) throw this.notOwner('write-unlock', this.writer);
  }

  end(hold: number): boolean {
    return this.hold === hold && this.releaseWrite();
  }

  #lockContended(hold: number, options: LockOptions | undefined, asyncForm: string): void {
    if (this.writer === this.self || !this.reads.own.idle)
      throw this.selfDeadlock(`Unlock it first, or use ${asyncForm}().`);
    const wait = new Wait(this.subject, options, asyncForm);
    const deadOwner = wait.block(this.#acquire(hold, wait, options));
    if (deadOwner) this.repair(deadOwner, options!, asyncForm);
  }

  async #lockContendedAsync(hold: number, options: AsyncLockOptions | undefined): Promise<void> {
    const wait = new Wait(this.subject, options);
    wait.standAside = () => this.standAside();
    const deadOwner = await wait.queue(identityOf(this.words), this.#acquire(hold, wait, options));
    if (deadOwner) await this.repairAsync(deadOwner, options!);
  }

  *#acquire(hold: number, wait: Wait, options: RecoverOptions | undefined): Steps<number> {
    try {
      return yield* this.until(wait, () => this.tryWrite(hold, options?.recover !== undefined, wait));
    } finally {
      this.withdraw();
    }
  }
}
