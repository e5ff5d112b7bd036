import { type AsyncWaitOptions, monotonicTime, type WaitOptions } from '@heddle/native';
import { BriefMutex, holds, identityOf, type Steps, Wait } from '@heddle/native/internal';

/** Milliseconds for which a page's main thread, which may not block, spins for its turn. */
const LONGEST_SPIN = 100;

/** The writers' lock. A transaction runs the user's code under it, so a wait for it can time out, or be a deadlock. */
export class WriteLock extends BriefMutex {
  /** For a thread that has no draft open. If it has the lock, that is for an async caller who has yet to run: see `inTurn`. */
  override lock(hold: number, options?: WaitOptions, asyncForm?: string): void {
    if (this.grab(hold)) return;
    if (this.owner === this.self) this.hold = hold;
    else super.lock(hold, options, asyncForm);
  }

  /**
   * Takes the lock without blocking, and runs `then`, whose `lock` takes it over. Other code of this thread can run
   * between the two. If that writes to the map, it uses up the turn, and this waits for another.
   */
  async inTurn<T>(options: AsyncWaitOptions | undefined, then: () => T): Promise<T> {
    const hold = holds.next();
    if (this.grabInTurn(hold)) return then();
    const wait = new Wait(this.subject, options);
    do await wait.queue(identityOf(this.words), this.#acquireRepaired(wait, hold));
    while (this.owner !== this.self || this.hold !== hold);
    return then();
  }

  protected override waitFor(hold: number, wait: Wait): number {
    if (!wait.canBlock) {
      for (const end = Math.min(wait.deadline, wait.since + LONGEST_SPIN); monotonicTime() < end; ) {
        const deadOwner = this.attempt(true, hold);
        if (deadOwner !== undefined) return deadOwner;
      }
    }
    return wait.block(this.acquire(wait, true, hold));
  }

  *#acquireRepaired(wait: Wait, hold: number): Steps<void> {
    const deadOwner = yield* this.acquire(wait, true, hold);
    if (deadOwner !== 0) this.repair(deadOwner, { recover: () => this.repairData() }, '');
  }
}
