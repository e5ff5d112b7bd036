import type { Bytes } from '@heddle/bytes';
import { type AsyncWaitOptions, HeddleError, type WaitOptions } from '@heddle/native';
import {
  check,
  type EventCount,
  HOLD,
  lockWord,
  NOBODY,
  type Park,
  type Steps,
  type Subject,
  show,
  Wait,
  WaitQueue,
  Words,
} from '@heddle/native/internal';
import { CONTENDED, FLAGS, MARKED } from './layout.ts';
import { handoff, type KeyTable, sought } from './table.ts';

/** What a `KeyedMutex` takes as a key. Kinds can be mixed, and `1` is not `'1'`. */
export type LockKey = string | number | Bytes;

const { STATE, heldBy } = lockWord;

const NO_RECORD = /* @__PURE__ */ new Words(new Int32Array(HOLD + 1));

// What a try can come to, besides a place to park.
const TAKEN = 0;
const BUSY = 1;
const HELD_HERE = 2;
const FULL = 3;

/**
 * One caller's hold on one key.
 *
 * | the key's record          | meaning                                                     |
 * |---------------------------|-------------------------------------------------------------|
 * | none                      | free                                                        |
 * | has a live owner          | held                                                        |
 * | has a dead owner, or none | free, but reserved if it has a successor: see `Handoff`     |
 *
 * Every move is made under the table's lock. A waiter sets `CONTENDED` and listens there, so the unlock that finds the
 * flag notifies later still.
 */
export class KeyLock {
  /** The key's record while this caller holds it, so that `guards` can end a hold when the stack has overflowed. */
  words: Words = NO_RECORD;
  unrepaired = 0;
  readonly #table: KeyTable;
  readonly #key: LockKey;
  readonly #shown: unknown;

  /** `shown` is what messages call the key. */
  constructor(table: KeyTable, key: LockKey, shown: unknown = key) {
    this.#table = table;
    this.#key = key;
    this.#shown = shown;
  }

  get subject(): Subject {
    return { label: this.label, words: this.#table.header };
  }

  get label(): string {
    return `the key ${show(this.#shown)} of ${this.#table.subject.label}`;
  }

  /** Whether a live thread holds the key, or an async caller of this thread is about to. */
  get isLocked(): boolean {
    const table = this.#table;
    if (WaitQueue.find(this.#queueKey())) return true;
    return table.locked(() => {
      const record = table.find(this.#key);
      return record !== 0 && table.holderOf(record) !== 0;
    });
  }

  /** For the holder: whether anybody has called the table's `mark` for the key during this hold. */
  get isMarked(): boolean {
    return (this.words.load(FLAGS) & MARKED) !== 0;
  }

  tryLock(hold: number): boolean {
    return this.#try(hold, undefined, false) === TAKEN;
  }

  lock(hold: number, options: WaitOptions | undefined, asyncForm: string): void {
    check.wait(options, true);
    if (this.tryLock(hold)) return;
    const wait = new Wait(this.subject, options, asyncForm);
    wait.block(this.#acquire(hold, wait));
  }

  /** Gives nothing to await if the key was free. */
  lockAsync(hold: number, options: AsyncWaitOptions | undefined): Promise<void> | undefined {
    check.wait(options, false);
    const queueKey = this.#queueKey();
    if (!WaitQueue.find(queueKey) && this.tryLock(hold)) return undefined;
    const wait = new Wait(this.subject, options);
    return wait.queue(queueKey, this.#acquire(hold, wait));
  }

  /** False if the hold is over already. */
  end(hold: number): boolean {
    const { words } = this;
    if (words.get(HOLD) !== hold || words.get(STATE) !== heldBy(this.#table.threads.self)) return false;
    this.#notify(this.#table.locked(() => this.#release()));
    return true;
  }

  *#acquire(hold: number, wait: Wait): Steps<void> {
    try {
      for (let mayPark = !wait.blocking; ; mayPark = !wait.backOff()) {
        const result = this.#try(hold, wait, mayPark);
        if (result === TAKEN) return;
        if (result === HELD_HERE && wait.blocking) throw this.#selfDeadlock(wait);
        if (result !== BUSY) yield typeof result === 'object' ? result : wait.untilPoked();
      }
    } finally {
      if (this.words === NO_RECORD) this.#notify(this.#table.locked(() => this.#withdraw(wait)));
    }
  }

  #try(hold: number, wait: Wait | undefined, mayPark: boolean): number | Park {
    sought.kindOf(this.#key);
    const result = this.#table.locked(() => this.#attempt(hold, wait, mayPark));
    if (result !== FULL) return result;
    const { maxBytes } = this.#table;
    const remedy = `Hold fewer keys at once, or raise its maxBytes from ${maxBytes}.`;
    throw new HeddleError('ERR_MAP_FULL', `There is no room for ${this.label}. ${remedy}`);
  }

  #notify(events: EventCount | undefined): void {
    if (!events) return;
    events.notify(this.#table.header);
    WaitQueue.find(this.#queueKey())?.poke();
  }

  #queueKey(): string {
    return `key ${this.#table.identity} ${sought.idOf(this.#key)}`;
  }

  #selfDeadlock({ asyncForm }: Wait): HeddleError {
    const { threads } = this.#table;
    return new HeddleError(
      'ERR_DEADLOCK',
      `Deadlock: ${threads.nameOf(threads.self)} would wait for ${this.label}, which it holds itself. Unlock it first, or use ${asyncForm}().`,
    );
  }

  // The rest is for the holder of the table's lock.

  #attempt(hold: number, wait: Wait | undefined, mayPark: boolean): number | Park {
    const table = this.#table;
    const record = table.find(this.#key);
    if (record === 0) {
      const added = table.add();
      return added === 0 ? FULL : this.#take(table.wordsOf(added), hold);
    }

    const words = table.wordsOf(record);
    const holder = table.holderOf(record);
    const isOwn = holder === table.threads.self;
    if (wait && !isOwn) handoff.request(words, wait);
    const maxSleep = holder === 0 ? handoff.delayFor(words, wait) : Infinity;
    if (maxSleep === 0) {
      if (wait) handoff.withdraw(words, wait);
      return this.#take(words, hold);
    }
    if (mayPark) words.set(FLAGS, words.get(FLAGS) | CONTENDED);
    if (isOwn) return HELD_HERE;
    if (!mayPark) return BUSY;
    const events = table.eventsOf(record);
    return events.park(table.header, events.listen(table.header, wait!), holder === 0 ? NOBODY : [holder], maxSleep);
  }

  #take(words: Words, hold: number): number {
    words.set(FLAGS, words.get(FLAGS) & ~MARKED);
    words.set(HOLD, hold);
    this.words = words;
    words.set(STATE, heldBy(this.#table.threads.self));
    return TAKEN;
  }

  /** Gives the event count to notify, if anybody waits. */
  #release(): EventCount | undefined {
    const { words } = this;
    const events = this.#eventsIfContended(words);
    words.set(STATE, 0);
    this.words = NO_RECORD;
    if (!handoff.reserve(words)) this.#table.remove(words.base);
    return events;
  }

  /** For a waiter that gives up. If the key was being kept for it, the others must look again. */
  #withdraw(wait: Wait): EventCount | undefined {
    const table = this.#table;
    const record = table.find(this.#key);
    if (record === 0) return undefined;
    const words = table.wordsOf(record);
    handoff.withdraw(words, wait);
    if (words.get(STATE) !== 0 || handoff.delayFor(words) > 0) return undefined;
    const events = this.#eventsIfContended(words);
    table.remove(record);
    return events;
  }

  #eventsIfContended(words: Words): EventCount | undefined {
    return words.get(FLAGS) & CONTENDED ? this.#table.eventsOf(words.base) : undefined;
  }
}
