import type { Threads } from '../memory/domain.ts';
import { EVENTS, HOLD, OWNER_DIED, OWNER_SHIFT, STATE } from '../memory/object-layout.ts';
import type { Words } from '../memory/words.ts';
import { check } from '../support/arguments.ts';
import { HeddleError } from '../support/errors.ts';
import { threadsOf } from '../threads/threads-of.ts';
import type { Subject } from '../waiting/steps.ts';
import type { AsyncWaitOptions, WaitOptions } from '../waiting/wait.ts';
import { WaitQueue } from '../waiting/wait-queue.ts';
import { EventCount } from './event-count.ts';

/** Options of `tryLock`. */
export interface RecoverOptions {
  /**
   * Repairs the data if the last holder died. It runs under the lock. If it returns, the lock is sound again and the
   * caller holds it; if it throws, the lock stays as it was. The async forms await it.
   */
  recover?: (() => unknown) | undefined;
}

/** Options of a blocking lock call. */
export interface LockOptions extends WaitOptions, RecoverOptions {}

/** Options of an async lock call. */
export interface AsyncLockOptions extends AsyncWaitOptions, RecoverOptions {}

const BLOCKING_OPTIONS = ['timeout', 'recover'];
const ASYNC_OPTIONS = [...BLOCKING_OPTIONS, 'signal'];

export const events: EventCount = new EventCount(EVENTS);

export const ownerOf = (state: number): number => state >> OWNER_SHIFT;
export const heldBy = (owner: number): number => owner << OWNER_SHIFT;
export const diedWith = (owner: number): number => (owner << OWNER_SHIFT) | OWNER_DIED;

/** The words that every `RawLock` starts with. Its own come from `END` on. */
export const lockWord = { STATE, END: EVENTS + 1, OWNER_DIED, ownerOf, heldBy, diedWith, events };

/** What every lock with one owner has in common: its first words, its errors, and recovery from a dead owner. */
export abstract class RawLock {
  declare readonly words: Words;
  declare readonly subject: Subject;
  declare readonly threads: Threads;
  /** This thread's id. */
  declare readonly self: number;
  /** The lock word while this thread holds the lock and nobody waits for it. */
  declare readonly mine: number;
  /** While this thread holds the lock and has not repaired the data, the word to put back. Otherwise 0. */
  declare unrepaired: number;

  constructor(words: Words, subject: Subject) {
    this.words = words;
    this.subject = subject;
    this.threads = threadsOf(words);
    this.self = this.threads.self;
    this.mine = heldBy(this.self);
    this.unrepaired = 0;
  }

  /** The id in the lock word, of a thread that may be dead, or 0. */
  get owner(): number {
    return ownerOf(this.words.load(STATE));
  }

  get hold(): number {
    return this.words.get(HOLD);
  }

  set hold(hold: number) {
    this.words.set(HOLD, hold);
  }

  /** This thread's async callers. A new one must not pass them. */
  get waiters(): WaitQueue | undefined {
    return WaitQueue.of(this.words);
  }

  checkOptions(options: AsyncLockOptions, blocking: boolean): void {
    check.wait(options, blocking, blocking ? BLOCKING_OPTIONS : ASYNC_OPTIONS);
  }

  /** Wakes all who listen, in this thread and in the others. */
  notify(): void {
    events.notify(this.words);
    this.waiters?.poke();
  }

  /** Gives a lock that was taken from a dead owner back to it. */
  abandon(deadOwner: number): void {
    if (this.owner !== this.self) return;
    this.words.store(STATE, diedWith(deadOwner));
    this.unrepaired = 0;
    this.notify();
  }

  /** For a caller that has just taken the lock from `deadOwner`. */
  repair(deadOwner: number, options: RecoverOptions, asyncForm: string): void {
    try {
      check.notPromise(options.recover!(), asyncForm);
      this.unrepaired = 0;
    } catch (error) {
      this.abandon(deadOwner);
      throw error;
    }
  }

  async repairAsync(deadOwner: number, options: RecoverOptions): Promise<void> {
    try {
      await options.recover!();
      this.unrepaired = 0;
    } catch (error) {
      this.abandon(deadOwner);
      throw error;
    }
  }

  ownerDied(owner: number): HeddleError {
    return new HeddleError(
      'ERR_OWNER_DIED',
      `${this.subject.label} was held by ${this.threads.nameOf(owner)}, which ended without unlocking it, so the data may be half ` +
        'written. Lock it with { recover }, a function that repairs the data.',
    );
  }

  notOwner(action: string, owner: number = this.owner, remedy = 'Lock it first.'): HeddleError {
    const self = this.threads.nameOf(this.self);
    const why =
      owner === this.self
        ? `${self} holds it for another async call chain, or another branch of this one`
        : `${self} does not hold it${owner ? `; ${this.threads.nameOf(owner)} does` : ''}`;
    return new HeddleError('ERR_NOT_OWNER', `Cannot ${action} ${this.subject.label}: ${why}. ${remedy}`);
  }

  /** For a blocking wait on something that this very thread holds. */
  selfDeadlock(remedy: string): HeddleError {
    return new HeddleError(
      'ERR_DEADLOCK',
      `Deadlock: ${this.threads.nameOf(this.self)} would wait for ${this.subject.label}, which it holds itself. ${remedy}`,
    );
  }

  /** Swaps the lock word, and notes the hold with no call in between that could overflow the stack: see `holding`. */
  protected take(expected: number, state: number, hold: number): boolean {
    const { words } = this;
    if (!words.cas(STATE, expected, state)) return false;
    words.view[words.base + HOLD] = hold;
    if (expected & OWNER_DIED) this.unrepaired = expected;
    return true;
  }
}
