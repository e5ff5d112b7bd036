import type { AsyncWaitOptions, WaitOptions } from '@heddle/native';
import {
  check,
  holds,
  identityOf,
  LocalState,
  localState,
  type Subject,
  Wait,
  type Words,
} from '@heddle/native/internal';
import { type Obstacle, type RawRWLock, RETRY } from './raw.ts';

/** What a thread keeps about one RWLock. However many read holds it has, it marks one cell. */
class ReadHolds extends LocalState {
  readonly holds: number[] = [];
  /** The cell that it has marked, or marked last; 0 before the first time. */
  cell = 0;

  get idle(): boolean {
    return this.holds.length === 0;
  }
}

/** The read side. */
export class Reads {
  readonly subject: Subject;
  readonly words: Words;
  /** A reader changes nothing, so it has nothing to repair. */
  unrepaired = 0;
  counted: { current: ReadHolds } | undefined = undefined;
  readonly #raw: RawRWLock;

  constructor(raw: RawRWLock) {
    this.#raw = raw;
    this.subject = raw.subject;
    this.words = raw.words;
  }

  get own(): ReadHolds {
    if (!this.counted?.current.serves(this.words)) {
      this.counted = { current: localState(this.words, () => new ReadHolds()) };
    }
    return this.counted.current;
  }

  lock(hold: number, options: WaitOptions | undefined, asyncForm: string): void {
    if (options !== undefined) check.wait(options, true);
    if (!this.#enter(hold, undefined)) this.#lockContended(hold, options, asyncForm);
  }

  lockAsync(hold: number, options: AsyncWaitOptions | undefined): Promise<unknown> | undefined {
    if (options !== undefined) check.wait(options, false);
    const raw = this.#raw;
    return !raw.waiters && raw.isOpen && this.#enter(hold, undefined) ? undefined : this.#queue(hold, options);
  }

  tryLock(hold: number): boolean {
    if (!this.own.idle) return this.#enter(hold, undefined);
    return this.#raw.once(() => this.#attempt(hold, undefined)) !== undefined;
  }

  unlock(): void {
    const hold = this.own.holds.at(-1);
    if (hold === undefined) throw this.#raw.notOwner('read-unlock', 0);
    this.end(hold);
  }

  end(hold: number): boolean {
    const { own } = this;
    if (!holds.drop(own.holds, hold)) return false;
    if (own.idle) {
      own.view = undefined;
      this.#raw.unmark(own.cell);
    }
    return true;
  }

  #lockContended(hold: number, options: WaitOptions | undefined, asyncForm: string): void {
    const raw = this.#raw;
    if (raw.writer === raw.self) throw raw.selfDeadlock('A writer may read without a read lock.');
    const wait = new Wait(this.subject, options, asyncForm);
    wait.block(raw.until(wait, () => this.#attempt(hold, wait)));
  }

  #queue(hold: number, options: AsyncWaitOptions | undefined): Promise<unknown> {
    const wait = new Wait(this.subject, options);
    const steps = this.#raw.until(wait, () => this.#attempt(hold, wait));
    return wait.queue(identityOf(this.words), steps);
  }

  #attempt(hold: number, wait: Wait | undefined): 0 | Obstacle {
    return this.#raw.beforeRead(wait) ?? (this.#enter(hold, wait) ? 0 : RETRY);
  }

  /** A thread that reads already is in. */
  #enter(hold: number, wait: Wait | undefined): boolean {
    const { own } = this;
    if (own.idle && !this.#mark(own, wait)) return false;
    holds.checkRoom(own.holds, 1, this.subject);
    own.holds.push(hold);
    own.view = this.words;
    return true;
  }

  #mark(own: ReadHolds, wait: Wait | undefined): boolean {
    const raw = this.#raw;
    own.cell = raw.mark(own.cell);
    if (raw.admits(wait)) return true;
    raw.unmark(own.cell);
    return false;
  }
}
