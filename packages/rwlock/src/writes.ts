import type { AsyncLockOptions, LockOptions, RecoverOptions } from '@heddle/native';
import {
  block,
  checkWait,
  type Holdable,
  identityOf,
  Line,
  notOwner,
  repair,
  repairAsync,
  type Steps,
  type Subject,
  selfDeadlock,
  selfId,
  Wait,
} from '@heddle/native/internal';
import type { RawRWLock } from './raw.ts';
import type { Reads } from './reads.ts';

/** The write side. Each way to lock gives the number of its hold. */
export class Writes implements Holdable {
  readonly subject: Subject;
  readonly #raw: RawRWLock;
  readonly #reads: Reads;

  constructor(raw: RawRWLock, reads: Reads) {
    this.#raw = raw;
    this.#reads = reads;
    this.subject = raw.subject;
  }

  lock(options: LockOptions | undefined, asyncForm: string): number {
    if (options !== undefined) checkWait(options, true);
    if (!this.#raw.grabWrite()) this.#lockContended(options, asyncForm);
    return this.#raw.hold;
  }

  lockAsync(options: AsyncLockOptions | undefined): number | Promise<number> {
    if (options !== undefined) checkWait(options, false);
    return !this.#raw.line && this.#raw.grabWrite() ? this.#raw.hold : this.#lockContendedAsync(options);
  }

  tryLock(options: RecoverOptions | undefined): number | undefined {
    if (options !== undefined) checkWait(options, true);
    const raw = this.#raw;
    // No claim while there are readers: it would turn new ones away for nothing.
    if (raw.writer === 0 && raw.readers().length > 0) return undefined;
    const deadOwner = raw.once(() => raw.tryWrite(options?.recover !== undefined, undefined));
    if (deadOwner === undefined) raw.withdraw();
    else if (deadOwner) repair(raw, deadOwner, options!, 'writeLockAsync');
    return deadOwner === undefined ? undefined : raw.hold;
  }

  unlock(): void {
    if (!this.#raw.releaseWrite()) throw notOwner(this.subject.label, 'write-unlock', this.#raw.writer);
  }

  end(hold: number): boolean {
    return this.#raw.hold === hold && this.#raw.releaseWrite();
  }

  #lockContended(options: LockOptions | undefined, asyncForm: string): void {
    if (this.#raw.writer === selfId || !this.#reads.own.idle) {
      throw selfDeadlock(this.subject.label, `Unlock it first, or use ${asyncForm}().`);
    }
    const wait = new Wait(this.subject, options, asyncForm);
    const deadOwner = block(wait, this.#acquire(wait, options));
    if (deadOwner) repair(this.#raw, deadOwner, options!, asyncForm);
  }

  async #lockContendedAsync(options: AsyncLockOptions | undefined): Promise<number> {
    const raw = this.#raw;
    const wait = new Wait(this.subject, options);
    wait.standAside = () => raw.standAside();
    const deadOwner = await Line.wait(identityOf(raw.words), wait, this.#acquire(wait, options));
    if (deadOwner) await repairAsync(raw, deadOwner, options!);
    return raw.hold;
  }

  *#acquire(wait: Wait, options: RecoverOptions | undefined): Steps<number> {
    const raw = this.#raw;
    try {
      return yield* raw.until(wait, () => raw.tryWrite(options?.recover !== undefined, wait));
    } finally {
      raw.withdraw();
    }
  }
}
