import { HeddleError } from '@heddle/native';
import {
  BUSY,
  block,
  canBlock,
  nameOf,
  ownBuffer,
  RawMutex,
  Signal,
  type Steps,
  type Subject,
  selfId,
  Wait,
  type Words,
} from '@heddle/native/internal';
import { decode, type Encoded } from '@heddle/transfer/internal';
import { BLOCK_BYTES, Store, wordsFor } from './store.ts';

// The words after the lock's. Each group has a cache line.
const CAPACITY = 16;
const BLOCKS = 17;
const CLOSED = 18;
/** 1 once a pusher has waited for bytes, and not merely for a place. */
const SHORT_OF_BYTES = 19;
/** 1 for good once a push has found no room. Until then no pop has anybody to signal. */
const HAS_FILLED = 20;
const STORE = 32;
const NOT_EMPTY = 48;
const NOT_FULL = 64;
export const QUEUE_HEADER = 80;

/** A push or a pop found that it would have to wait. */
export const WOULD_WAIT: unique symbol = Symbol('would wait');
/** A pop found the queue closed, and empty. */
export const DRAINED: unique symbol = Symbol('drained');

/** A hold is over in about this many looks at the lock, which is less time than it takes to set up a wait. */
const QUICK_LOOKS = 32;

/** Popped messages are copied here, to be decoded once the lock is free. */
const inbox = new Int32Array(2048);

/** A `Store` under a lock, with a signal for each side. A lock whose holder died is mended on the spot. */
export class QueueCore {
  readonly words: Words;
  readonly subject: Subject;
  readonly store: Store;
  readonly #lock: RawMutex;
  readonly #notEmpty: Signal;
  readonly #notFull: Signal;

  static allocate(capacity: number, maxBytes: number): Words {
    const blocks = Math.floor(maxBytes / BLOCK_BYTES);
    const words = ownBuffer(QUEUE_HEADER + wordsFor(blocks));
    words.set(CAPACITY, Math.min(capacity, blocks));
    words.set(BLOCKS, blocks);
    return words;
  }

  constructor(words: Words, subject: Subject) {
    this.words = words;
    this.subject = subject;
    this.store = new Store(words.view.buffer as SharedArrayBuffer, STORE, QUEUE_HEADER, words.get(BLOCKS));
    this.#lock = new RawMutex(words, subject);
    this.#notEmpty = new Signal(words, NOT_EMPTY);
    this.#notFull = new Signal(words, NOT_FULL);
  }

  get closed(): boolean {
    return this.words.load(CLOSED) === 1;
  }

  get length(): number {
    this.#enter();
    const { count } = this.store;
    this.#lock.release();
    return count;
  }

  close(): void {
    // Under the lock, so that no push lands after a pop has seen the queue closed and empty.
    this.#enter();
    this.words.store(CLOSED, 1);
    this.#lock.release();
    this.#notEmpty.send(true);
    this.#notFull.send(true);
  }

  closedError(action: string): HeddleError {
    const message = `${nameOf(selfId)} cannot ${action} ${this.subject.label}: it is closed.`;
    return new HeddleError('ERR_CLOSED', `${message} Close a queue after its last push, and read it with a loop.`);
  }

  /** These two try again after every park, woken or not: the thread that owes a signal may have been killed first. */
  *push(message: Encoded, priority: number | undefined, wait: Wait): Steps<void> {
    for (;;) {
      const seen = this.#notFull.count;
      if (this.tryPush(message, priority)) return;
      yield* this.#notFull.parkOnce(seen, wait);
    }
  }

  *pop(wait: Wait): Steps<unknown> {
    for (;;) {
      const seen = this.#notEmpty.count;
      const value = this.tryPop();
      if (value !== WOULD_WAIT) return value;
      yield* this.#notEmpty.parkOnce(seen, wait);
    }
  }

  tryPush(message: Encoded, priority: number | undefined): boolean {
    this.#enter();
    const { words, store } = this;
    const closed = words.get(CLOSED) === 1;
    const hasPlace = !closed && store.count < words.get(CAPACITY);
    const fits = hasPlace && store.hasRoomFor(message.length);
    if (fits) store.push(message, priority);
    else words.set(HAS_FILLED, 1);
    if (hasPlace && !fits) words.set(SHORT_OF_BYTES, 1);
    this.#lock.release();
    if (closed) throw this.closedError('push to');
    if (fits) this.#notEmpty.send(false);
    return fits;
  }

  tryPop(): unknown {
    this.#enter();
    const { words, store } = this;
    if (store.count === 0) {
      const closed = words.get(CLOSED) === 1;
      this.#lock.release();
      return closed ? DRAINED : WOULD_WAIT;
    }
    const length = store.nextLength;
    const target = length <= inbox.length ? inbox : this.#largeInbox(length);
    store.pop(target);
    // The bytes that are now free may suit any of the waiting pushers, or several.
    const wakeAll = words.get(SHORT_OF_BYTES) === 1;
    if (wakeAll) words.set(SHORT_OF_BYTES, 0);
    const hasFilled = words.get(HAS_FILLED) === 1;
    this.#lock.release();
    if (hasFilled) this.#notFull.send(wakeAll);
    return decode(target, 0);
  }

  #largeInbox(length: number): Int32Array {
    try {
      return new Int32Array(length);
    } catch (error) {
      this.#lock.release();
      throw error;
    }
  }

  /** Even `tryPop` and the async forms wait here. A holder only copies a message, and runs no code of the user's. */
  #enter(): void {
    if (!this.#lock.grab() && this.#enterContended() !== 0) this.store.rebuild();
  }

  #enterContended(): number {
    for (let look = 0; look < QUICK_LOOKS; look++) if (this.#lock.owner === 0 && this.#lock.grab()) return 0;
    const wait = new Wait(this.subject, undefined, 'an Async form');
    wait.canDeadlock = false;
    if (canBlock) return block(wait, this.#lock.acquire(wait, true));
    for (;;) {
      const deadOwner = this.#lock.attempt(true);
      if (deadOwner !== BUSY) return deadOwner;
    }
  }
}
