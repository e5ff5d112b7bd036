import type { WordSource } from '@heddle/common/copy';
import { HeddleError } from '@heddle/native';
import {
  BriefMutex,
  check,
  Footprint,
  guards,
  identityOf,
  Kind,
  Signal,
  type Steps,
  type Subject,
  selfId,
  threads,
  type Wait,
  type Words,
} from '@heddle/native/internal';
import { CODEC_VERSION, type ReadBuffer, readBufferFor } from '@heddle/transfer/internal';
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
const QUEUE_HEADER = 80;

const blocksIn = (maxBytes: number): number => Math.floor(maxBytes / BLOCK_BYTES);

export const kind: Kind<'capacity' | 'maxBytes'> = new Kind('SharedQueue', 2, QUEUE_HEADER, {
  defaults: { capacity: Infinity, maxBytes: 16 * 2 ** 20 },
  codec: CODEC_VERSION,
  check({ capacity, maxBytes }) {
    check.integer('capacity', capacity, 1, Infinity);
    check.integer('maxBytes', maxBytes, BLOCK_BYTES, 2 ** 31);
  },
  lengthFor: ({ maxBytes }) => QUEUE_HEADER + wordsFor(blocksIn(maxBytes)),
  setUp(words, { capacity, maxBytes }) {
    words.set(CAPACITY, Math.min(capacity, blocksIn(maxBytes)));
    words.set(BLOCKS, blocksIn(maxBytes));
  },
});

/** A push or a pop found that it would have to wait. */
export const WOULD_WAIT: unique symbol = Symbol('would wait');
/** A pop found the queue closed, and empty. */
export const DRAINED: unique symbol = Symbol('drained');

/** How long a call that can wait in its own way blocks for the lock. A longer hold is that of a stopped process. */
const PATIENCE = { timeout: 100 };

/** A `Store` under a lock, with a signal for each side. A lock whose holder died is repaired on the spot. */
export class QueueCore {
  readonly words: Words;
  readonly subject: Subject;
  readonly store: Store;
  readonly #lock: BriefMutex;
  readonly #notEmpty: Signal;
  readonly #notFull: Signal;
  readonly #footprint: Footprint;
  /** Whom the last pop must wake: no pusher, one, or all. */
  #pushersToWake = 0;
  /** Whether the last try failed for want of the lock, and not of a value or of room. */
  #wasHeldUp = false;

  constructor(words: Words, subject: Subject) {
    const store = new Store(words.view.buffer, STORE, QUEUE_HEADER, words.get(BLOCKS));
    this.words = words;
    this.subject = subject;
    this.store = store;
    this.#lock = new BriefMutex(words, subject, () => store.rebuild());
    this.#notEmpty = new Signal(words, NOT_EMPTY);
    this.#notFull = new Signal(words, NOT_FULL);
    this.#footprint = new Footprint(identityOf(words));
    this.#footprint.raiseTo(4 * store.extents.tiledWords);
  }

  get closed(): boolean {
    return this.words.load(CLOSED) === 1;
  }

  get length(): number {
    return this.#locked(() => this.store.count);
  }

  close(): void {
    // Under the lock, so that no push lands after a pop has seen the queue closed and empty.
    this.#locked(() => this.words.store(CLOSED, 1));
    this.#notEmpty.send(true);
    this.#notFull.send(true);
  }

  closedError(action: string): HeddleError {
    const message = `${threads.nameOf(selfId)} cannot ${action} ${this.subject.label}: it is closed.`;
    return new HeddleError('ERR_CLOSED', `${message} Close a queue after its last push, and read it with a loop.`);
  }

  /** These two try again after every park, woken or not: the thread that owes a signal may have been killed first. */
  *push(message: WordSource, priority: number | undefined, wait: Wait): Steps<void> {
    for (;;) {
      const seen = this.#notFull.count;
      if (this.tryPush(message, priority, true)) return;
      yield* this.#wasHeldUp ? this.#lock.untilFree(wait) : this.#notFull.parkOnce(seen, wait);
    }
  }

  *pop(wait: Wait): Steps<unknown> {
    for (;;) {
      const seen = this.#notEmpty.count;
      const value = this.tryPop(true);
      if (value !== WOULD_WAIT) return value;
      yield* this.#wasHeldUp ? this.#lock.untilFree(wait) : this.#notEmpty.parkOnce(seen, wait);
    }
  }

  /** A caller that `canWait` goes on to `push` after false, which then also means that the lock could not be had. */
  tryPush(message: WordSource, priority: number | undefined, canWait: boolean): boolean {
    const pushed = this.#try(() => this.#put(message, priority), canWait, false);
    if (pushed === undefined) throw this.closedError('push to');
    if (pushed) this.#notEmpty.send(false);
    return pushed;
  }

  tryPop(canWait: boolean): unknown {
    const buffer = this.#try(this.#take, canWait, WOULD_WAIT);
    if (typeof buffer === 'symbol') return buffer;
    if (this.#pushersToWake > 0) this.#notFull.send(this.#pushersToWake > 1);
    return buffer.decode(this.words);
  }

  /** `undefined` if the queue is closed. */
  #put(message: WordSource, priority: number | undefined): boolean | undefined {
    const { words, store } = this;
    if (words.get(CLOSED) === 1) return undefined;
    const hasPlace = store.count < words.get(CAPACITY);
    if (!hasPlace || !store.hasRoomFor(message.length)) {
      words.set(HAS_FILLED, 1);
      if (hasPlace) words.set(SHORT_OF_BYTES, 1);
      return false;
    }
    this.#lock.begin();
    store.push(message, priority);
    this.#lock.commit();
    this.#footprint.raiseTo(4 * store.extents.tiledWords);
    return true;
  }

  readonly #take = (): ReadBuffer | symbol => {
    const { words, store } = this;
    if (store.count === 0) return words.get(CLOSED) === 1 ? DRAINED : WOULD_WAIT;
    const buffer = readBufferFor(store.nextLength);
    this.#footprint.raiseTo(4 * store.extents.tiledWords);
    this.#lock.begin();
    store.pop(buffer.words);
    this.#lock.commit();
    // The bytes that are now free may suit any of the waiting pushers, or several.
    const wakeAll = words.get(SHORT_OF_BYTES) === 1;
    if (wakeAll) words.set(SHORT_OF_BYTES, 0);
    this.#pushersToWake = wakeAll ? Infinity : words.get(HAS_FILLED);
    return buffer;
  };

  #try<T>(fn: () => T, canWait: boolean, ifHeldUp: T): T {
    this.#wasHeldUp = false;
    try {
      return this.#locked(fn, canWait ? PATIENCE : undefined);
    } catch (error) {
      if ((error as HeddleError).code !== 'ERR_TIMEOUT') throw error;
      this.#wasHeldUp = true;
      return ifHeldUp;
    }
  }

  /** Even `tryPop` and the async forms block here. A holder only copies a message. */
  #locked<T>(fn: () => T, options?: typeof PATIENCE): T {
    return guards.withLock(this.#lock, fn, options, 'an Async form');
  }
}
