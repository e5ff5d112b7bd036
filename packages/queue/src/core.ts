import type { WordSource } from '@heddle/common/copy';
import { HeddleError } from '@heddle/native';
import {
  BriefMutex,
  Footprint,
  guards,
  identityOf,
  Kind,
  type Region,
  Signal,
  type Steps,
  type Subject,
  selfId,
  threads,
  type Wait,
  type Words,
} from '@heddle/native/internal';
import { type ReadBuffer, readBufferFor } from '@heddle/transfer/internal';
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

export const kind: Kind = new Kind('SharedQueue', 2, QUEUE_HEADER);

/** A push or a pop found that it would have to wait. */
export const WOULD_WAIT: unique symbol = Symbol('would wait');
/** A pop found the queue closed, and empty. */
export const DRAINED: unique symbol = Symbol('drained');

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

  static allocate(name: string | undefined, capacity: number, maxBytes: number): Region {
    const blocks = Math.floor(maxBytes / BLOCK_BYTES);
    const region = kind.allocateAlone(name, QUEUE_HEADER + wordsFor(blocks));
    region.words.set(CAPACITY, Math.min(capacity, blocks));
    region.words.set(BLOCKS, blocks);
    return region;
  }

  constructor(words: Words, subject: Subject) {
    const store = new Store(words.view.buffer as SharedArrayBuffer, STORE, QUEUE_HEADER, words.get(BLOCKS));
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

  tryPush(message: WordSource, priority: number | undefined): boolean {
    const pushed = this.#locked(() => this.#put(message, priority));
    if (pushed === undefined) throw this.closedError('push to');
    if (pushed) this.#notEmpty.send(false);
    return pushed;
  }

  tryPop(): unknown {
    const buffer = this.#locked(this.#take);
    if (typeof buffer === 'symbol') return buffer;
    if (this.#pushersToWake > 0) this.#notFull.send(this.#pushersToWake > 1);
    return buffer.reader.read(0);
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

  /** Even `tryPop` and the async forms wait here. A holder only copies a message. */
  #locked<T>(fn: () => T): T {
    return guards.withLock(this.#lock, fn, undefined, 'an Async form');
  }
}
