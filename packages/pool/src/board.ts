// The shared memory through which a pool's threads take tasks and leave results, with no message for either.
//
// The pool writes a task into a free slot and adds the slot to a ring of offers. A thread takes it with one
// compare-and-swap that puts its own number in the slot. So whenever a thread is killed, the slot says whether the task
// was its own, and no task is tied to a thread before that thread is free.
import { listen, ownBuffer, ring, type Wait, Words } from '@heddle/native/internal';
import type { Encoded } from '@heddle/transfer/internal';

/** A power of two, and enough for every thread to run a task. */
export const SLOTS = 1024;
const SLOT_SIZE = 64;
/** The longest task or result, in words, that travels in a slot. Others go through the thread's port. */
export const PAYLOAD_SIZE = SLOT_SIZE - 1;

/** Positions in the ring wrap at this. */
const TICKETS = 2 ** 28;

/** The next offer to take. Any thread moves it on, once that offer is taken or withdrawn. */
const HEAD = 0;
/** The next offer to make. */
const TAIL = 16;
/** The pool listens here for results. */
const BELL = 32;
const RING = 48;
const FIRST_SLOT = RING + SLOTS;

// A slot's first word is one of these, below a ticket (for an offer) or a thread's number (for the rest).
const FREE = 0;
const OFFERED = 1;
export const RUNNING = 2;
export const RESULT_IN_SLOT = 3;
export const RESULT_IN_PORT = 4;
const STAGE_BITS = 3;

export const stageOf = (state: number): number => state & ((1 << STAGE_BITS) - 1);
export const threadOf = (state: number): number => state >> STAGE_BITS;
export const isOffer = (state: number): boolean => stageOf(state) === OFFERED;
const stateOf = (stage: number, number: number): number => (number << STAGE_BITS) | stage;
const start = (slot: number): number => FIRST_SLOT + slot * SLOT_SIZE;

export class Board {
  readonly words: Words;

  constructor(view?: Int32Array) {
    this.words = view ? new Words(view) : ownBuffer(start(SLOTS));
  }

  state(slot: number): number {
    return this.words.load(start(slot));
  }

  /** The position in `words.view` of the slot's task or result. */
  payload(slot: number): number {
    return start(slot) + 1;
  }

  write(slot: number, source: ArrayLike<number>, length: number): void {
    const { view } = this.words;
    const at = this.payload(slot);
    for (let i = 0; i < length; i++) view[at + i] = source[i]!;
  }

  /** Offers in the ring, withdrawn ones included. */
  get offers(): number {
    return (this.words.load(TAIL) - this.words.load(HEAD)) & (TICKETS - 1);
  }

  // The pool's moves.

  offer(slot: number): void {
    const { words } = this;
    const ticket = words.get(TAIL);
    words.set(RING + (ticket % SLOTS), slot);
    words.store(start(slot), stateOf(OFFERED, ticket));
    words.store(TAIL, (ticket + 1) % TICKETS);
  }

  /** Gives the slot to a thread that will get its task by message. */
  assign(slot: number, thread: number): void {
    this.words.store(start(slot), stateOf(RUNNING, thread));
  }

  /** Takes back an offer or a running task; false if the slot has moved on from `state`. */
  revoke(slot: number, state: number): boolean {
    return this.words.cas(start(slot), state, FREE);
  }

  /** Gives the word and the value to park on until the next `ring`. */
  listen(wait: Wait): [index: number, expected: number] {
    return [BELL, listen(this.words, BELL, wait)];
  }

  ring(): void {
    ring(this.words, BELL);
  }

  // A thread's moves.

  /** Takes the oldest offer, and gives its slot; -1 if there is none. */
  take(thread: number): number {
    const { words } = this;
    for (let ticket = words.load(HEAD); ticket !== words.load(TAIL); ticket = words.load(HEAD)) {
      // Stale if the ring has gone round since, but then the slot has another ticket and the swap fails.
      const slot = words.get(RING + (ticket % SLOTS));
      const taken = words.cas(start(slot), stateOf(OFFERED, ticket), stateOf(RUNNING, thread));
      words.cas(HEAD, ticket, (ticket + 1) % TICKETS);
      if (taken) return slot;
    }
    return -1;
  }

  /**
   * Leaves a result, in the slot or already posted. False if the pool has revoked the task: it is terminating this
   * thread, which must take no other. The pool keeps such a slot out of use until the thread is gone.
   */
  finish(slot: number, thread: number, result: Encoded | undefined): boolean {
    if (result) this.write(slot, result.words, result.length);
    const done = stateOf(result ? RESULT_IN_SLOT : RESULT_IN_PORT, thread);
    if (!this.words.cas(start(slot), stateOf(RUNNING, thread), done)) return false;
    this.ring();
    return true;
  }
}
