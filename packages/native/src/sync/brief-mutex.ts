import type { Words } from '../memory/words.ts';
import { slice } from '../waiting/parking.ts';
import type { Steps, Subject, Waiter } from '../waiting/steps.ts';
import { Wait, type WaitOptions } from '../waiting/wait.ts';
import { diedWith, ownerOf } from './raw-lock.ts';
import { RawMutex } from './raw-mutex.ts';

/** How often a caller tries before it sets up a wait. A typical hold is over by then, and a wait costs more. */
const SPIN_LIMIT = 32;

/** The word of a lock whose holder was cut short by an error. No thread has this id. */
const INTERRUPTED = diedWith(1);

/**
 * A lock for Heddle's own data. If a holder did not finish, the next one repairs the data. Its holds are taken to be
 * short and to wait for nothing, so async callers and a page's main thread may wait for it too, and it is left out of
 * the search for deadlocks. A subclass that runs the user's code under the lock must override `waitFor`.
 */
export class BriefMutex extends RawMutex {
  readonly #repairData: () => void;

  constructor(words: Words, subject: Subject, repairData: () => void) {
    super(words, subject);
    this.#repairData = repairData;
  }

  lock(hold: number, options?: WaitOptions, asyncForm = ''): void {
    if (!this.grab(hold)) this.#lockContended(hold, options, asyncForm);
  }

  /** From here to `commit`, an error leaves the data to be repaired. */
  begin(): void {
    this.unrepaired = INTERRUPTED;
  }

  commit(): void {
    this.unrepaired = 0;
  }

  end(): boolean {
    if (this.unrepaired === 0) return this.release();
    this.abandon(ownerOf(this.unrepaired));
    return true;
  }

  /** Outwaits a hold that is not brief after all, such as that of a process which has been stopped. */
  *untilFree(wait: Waiter): Steps<void> {
    // The holder may be killed, which wakes nobody, so a wait that polls slowly polls once a slice meanwhile.
    const { pollInterval } = wait;
    wait.pollInterval = slice();
    const deadOwner = yield* this.acquire(wait, true);
    wait.pollInterval = pollInterval;
    try {
      if (deadOwner !== 0) this.repairData();
    } finally {
      this.end();
    }
  }

  #lockContended(hold: number, options: WaitOptions | undefined, asyncForm: string): void {
    for (let tries = 0; tries < SPIN_LIMIT; tries++) if (this.owner === 0 && this.grab(hold)) return;
    if (this.waitFor(hold, new Wait(this.subject, options, asyncForm)) !== 0) this.repairData();
  }

  protected repairData(): void {
    this.#repairData();
    this.unrepaired = 0;
  }

  /** Waits for the lock, and gives what `acquire` gives. */
  protected waitFor(hold: number, wait: Wait): number {
    wait.canDeadlock = false;
    if (wait.canBlock) return wait.block(this.acquire(wait, true, hold));
    for (;;) {
      const deadOwner = this.attempt(true, hold);
      if (deadOwner !== undefined) return deadOwner;
    }
  }
}
