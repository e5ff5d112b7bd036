import type { WaitOptions } from '@heddle/native';
import { lockWord, RawLock, type Steps, Wait } from '@heddle/native/internal';

/**
 * | lock word | meaning                                                      |
 * |-----------|--------------------------------------------------------------|
 * | 0         | nobody has made the value                                    |
 * | an owner  | that thread is making it; if it has ended, the next one does |
 * | READY     | the value is there                                           |
 */
const { STATE, ownerOf, events } = lockWord;
const READY = 1;

/** The encoded value. It is written before `READY`, and never after, so it needs no lock. */
export const VALUE: number = lockWord.END;

/** Who makes the value, and whether it is made. Making it is a hold on a lock that nobody gets afterwards. */
export class RawOnce extends RawLock {
  get isReady(): boolean {
    return this.words.load(STATE) === READY;
  }

  /** The live thread that is making the value, or 0. */
  get maker(): number {
    const { owner } = this;
    return owner !== 0 && this.threads.hasEnded(owner) ? 0 : owner;
  }

  /** Blocks until the value is ready, or this caller is to make it. */
  lock(hold: number, options: WaitOptions | undefined): void {
    const wait = new Wait(this.subject, options, 'callAsync');
    wait.block(this.enter(hold, wait));
  }

  /** True if this caller is to make the value; false once it is ready. */
  *enter(hold: number, wait: Wait): Steps<boolean> {
    const { words } = this;
    for (;;) {
      const state = words.load(STATE);
      const maker = ownerOf(state);
      if (state === READY) return false;
      if (maker === this.self) {
        if (wait.blocking) throw this.selfDeadlock('Its value cannot be used while it is being made.');
        yield wait.untilPoked();
      } else if (maker === 0 || this.threads.hasEnded(maker)) {
        if (this.take(state, this.mine, hold)) return true;
      } else {
        const heard = events.listen(words, wait);
        if (words.load(STATE) === state) yield events.park(words, heard, [maker]);
      }
    }
  }

  /** Ends this thread's turn, with the value written or without. False if it had none. */
  leave(ready: boolean): boolean {
    if (!this.words.cas(STATE, this.mine, ready ? READY : 0)) return false;
    this.notify();
    return true;
  }

  end(): boolean {
    return this.leave(false);
  }
}
