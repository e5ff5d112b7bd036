import { type AsyncWaitOptions, HeddleError, monotonicTime, type WaitOptions } from '@heddle/native';
import { type Steps, selfId, threads, Wait, WaitQueue, Words } from '@heddle/native/internal';
import { endOfBreak, LONGEST_SLEEP, noteHold } from './courtesy.ts';
import type { File } from './file.ts';

// What the addon answers when it has not locked. A hold's number is higher, and an error is negative.
const HELD_ELSEWHERE = 0;
const HELD_HERE = 1;
const REPLACED = 2;

/** A file that is replaced this often in a row, each time as it is being locked, counts as held. A waiter then sleeps. */
const TRIES_IF_REPLACED = 8;

/** The milliseconds of a waiter's first sleep. Each sleep is half as long again as the last. */
const FIRST_SLEEP = 0.25;

/** Nobody changes it or wakes it, so to park on it is to sleep. */
const still = new Words(new Int32Array(new SharedArrayBuffer(4)));
const sleep = (maxSleep: number, blockers: number[] = []) => ({
  words: still,
  index: 0,
  expected: 0,
  blockers,
  maxSleep,
});

/**
 * One hold on a file's lock. It exists before the lock is taken, so that whatever is thrown after that, even for want
 * of stack, `end` knows what to give back.
 *
 * A waiter never sleeps in the system's call, from which neither a timeout, a signal nor `terminate` could fetch it.
 * It tries, and sleeps as other waiters do. Each try opens the path anew, so a waiter keeps no file open, and follows
 * a file that is replaced.
 */
export class Hold {
  readonly #file: File;
  readonly #shared: boolean;
  /** The addon's last answer, or `HELD_ELSEWHERE` before the first and after the end. */
  #answer = HELD_ELSEWHERE;
  #since = 0;

  constructor(file: File, shared: boolean) {
    this.#file = file;
    this.#shared = shared;
  }

  tryTake(): boolean {
    const file = this.#file;
    this.#since = monotonicTime();
    file.checkFolder();
    let tries = 0;
    do this.#answer = file.calls.tryLockFile(file.systemPath, this.#shared);
    while (this.#answer === REPLACED && ++tries < TRIES_IF_REPLACED);
    if (this.#answer < 0) throw file.error(this.#answer);
    return this.#answer > REPLACED;
  }

  take(options: WaitOptions | undefined, asyncForm: string): void {
    const wait = new Wait(this.#file, options, asyncForm);
    wait.block(this.#steps(wait));
  }

  takeAsync(options: AsyncWaitOptions | undefined): Promise<void> {
    const wait = new Wait(this.#file, options);
    return wait.queue(this.#file.label, this.#steps(wait));
  }

  /** False if there is nothing to end. */
  end(): boolean {
    const file = this.#file;
    if (this.#answer <= REPLACED) return false;
    file.calls.unlockFile(this.#answer);
    this.#answer = HELD_ELSEWHERE;
    if (!this.#shared) noteHold(file.path, this.#since);
    WaitQueue.find(file.label)?.poke();
    return true;
  }

  *#steps(wait: Wait): Steps<void> {
    // Another process can end this wait, even if every thread of this one is asleep.
    wait.canDeadlock = false;

    // A break must not make a caller time out on a lock that is free.
    const turnAt = endOfBreak(this.#file.path);
    if (turnAt + LONGEST_SLEEP < wait.deadline) {
      for (let left = turnAt - monotonicTime(); left > 0; left = turnAt - monotonicTime()) yield sleep(left);
    }

    for (let maxSleep = FIRST_SLEEP; !this.tryTake(); maxSleep = Math.min(1.5 * maxSleep, LONGEST_SLEEP)) {
      const isOwn = this.#answer === HELD_HERE;
      if (isOwn && wait.blocking) throw selfDeadlock(this.#file, wait);
      yield sleep(maxSleep, isOwn ? [selfId] : []);
    }
  }
}

const selfDeadlock = ({ label }: File, { asyncForm }: Wait): HeddleError =>
  new HeddleError(
    'ERR_DEADLOCK',
    `Deadlock: ${threads.nameOf(selfId)} would wait for ${label}, which it holds itself. Unlock it first, or use ` +
      `${asyncForm}() if another task of this thread holds it.`,
  );
