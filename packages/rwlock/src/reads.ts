import type { AsyncWaitOptions, WaitOptions } from '@heddle/native';
import {
  block,
  checkWait,
  dropHold,
  type Holdable,
  identityOf,
  Line,
  type LocalState,
  localState,
  MAX_HOLDS,
  nextHold,
  notOwner,
  type Subject,
  selfDeadlock,
  selfId,
  tooManyHolds,
  Wait,
} from '@heddle/native/internal';
import { type Obstacle, type RawRWLock, RETRY } from './raw.ts';

/** What a thread keeps about one RWLock. However many read holds it has, it marks one cell. */
class ReadHolds implements LocalState {
  readonly holds: number[] = [];
  /** The cell that it has marked, or marked last; 0 before the first time. */
  cell = 0;
  dropped = false;

  get idle(): boolean {
    return this.holds.length === 0;
  }
}

/** The read side. Each way to lock gives the number of its hold. */
export class Reads implements Holdable {
  readonly subject: Subject;
  readonly #raw: RawRWLock;
  #own: ReadHolds | undefined;

  constructor(raw: RawRWLock) {
    this.#raw = raw;
    this.subject = raw.subject;
  }

  get own(): ReadHolds {
    if (!this.#own || this.#own.dropped) this.#own = localState(this.#raw.words, () => new ReadHolds());
    return this.#own;
  }

  lock(options: WaitOptions | undefined, asyncForm: string): number {
    if (options !== undefined) checkWait(options, true);
    const { own } = this;
    return !own.idle || this.#enter(own, undefined) ? this.#add(own) : this.#lockContended(options, asyncForm);
  }

  lockAsync(options: AsyncWaitOptions | undefined): number | Promise<number> {
    if (options !== undefined) checkWait(options, false);
    const raw = this.#raw;
    const { own } = this;
    if (!raw.line && raw.isOpen && (!own.idle || this.#enter(own, undefined))) return this.#add(own);
    const wait = new Wait(this.subject, options);
    return Line.wait(
      identityOf(raw.words),
      wait,
      raw.until(wait, () => this.#attempt(wait)),
    );
  }

  tryLock(): number | undefined {
    const { own } = this;
    return own.idle ? this.#raw.once(() => this.#attempt(undefined)) : this.#add(own);
  }

  unlock(): void {
    const { holds } = this.own;
    if (holds.length === 0) throw notOwner(this.subject.label, 'read-unlock');
    this.end(holds[holds.length - 1]!);
  }

  end(hold: number): boolean {
    const { own } = this;
    if (!dropHold(own.holds, hold)) return false;
    if (own.idle) this.#raw.unmark(own.cell);
    return true;
  }

  #lockContended(options: WaitOptions | undefined, asyncForm: string): number {
    const raw = this.#raw;
    if (raw.writer === selfId) throw selfDeadlock(this.subject.label, 'A writer may read without a read lock.');
    const wait = new Wait(this.subject, options, asyncForm);
    return block(
      wait,
      raw.until(wait, () => this.#attempt(wait)),
    );
  }

  #attempt(wait: Wait | undefined): number | Obstacle {
    const { own } = this;
    return this.#raw.beforeRead(wait) ?? (!own.idle || this.#enter(own, wait) ? this.#add(own) : RETRY);
  }

  #enter(own: ReadHolds, wait: Wait | undefined): boolean {
    const raw = this.#raw;
    own.cell = raw.mark(own.cell);
    if (raw.admits(wait)) return true;
    raw.unmark(own.cell);
    return false;
  }

  #add({ holds }: ReadHolds): number {
    if (holds.length === MAX_HOLDS) throw tooManyHolds(this.subject.label);
    const hold = nextHold();
    holds.push(hold);
    return hold;
  }
}
