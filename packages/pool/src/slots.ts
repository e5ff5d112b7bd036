// The shared memory through which a pool's threads take tasks and give results, with no lock and no help from its owner.
//
// Each unfinished task has a slot, and the slots form a list in the order in which the tasks are to start. Only the
// owner changes the list. A thread walks it, and takes a task with one compare-and-swap that puts its own number in the
// slot. So whenever a thread is killed, the slot says whether the task was its own, and no task is tied to a thread
// before that thread is free. A finished slot goes on a stack, which the owner empties.
import { EventCount, type Waiter, Words } from '@heddle/native/internal';
import {
  ATTENTION,
  EPOCH,
  EVENTS,
  FLAGS,
  IN_PAGE,
  LAST_FINISHED,
  NEXT,
  NEXT_FINISHED,
  OFFSET,
  PAGE_BITS,
  SIZE,
  SLAB,
  SLOT_BITS,
  SLOTS_IN_PAGE,
  STARTED_AT,
  STATE,
} from './layout.ts';

const events = new EventCount(EVENTS);

export const newPage = (): Int32Array => new Int32Array(new SharedArrayBuffer(4 * (SLOTS_IN_PAGE << SLOT_BITS)));

/** The methods repeat their arithmetic instead of sharing it: a pool's first thousands of tasks run before V8 has inlined anything. */
export class Slots {
  readonly pages: Int32Array[] = [];
  /** The same pages, for the words that hold times. */
  readonly #times: Float64Array[] = [];
  readonly #first: Int32Array;
  readonly #words: Words;

  constructor(pages: readonly Int32Array[]) {
    for (const page of pages) this.addPage(page);
    this.#first = pages[0]!;
    this.#words = new Words(this.#first);
  }

  addPage(page: Int32Array): void {
    this.pages.push(page);
    this.#times.push(new Float64Array(page.buffer));
  }

  has(slot: number): boolean {
    return slot >> PAGE_BITS < this.pages.length;
  }

  /** A plain read, for a word that only the slot's present user writes. */
  get(slot: number, word: number): number {
    return this.pages[slot >> PAGE_BITS]![((slot & IN_PAGE) << SLOT_BITS) + word]!;
  }

  load(slot: number, word: number): number {
    return Atomics.load(this.pages[slot >> PAGE_BITS]!, ((slot & IN_PAGE) << SLOT_BITS) + word);
  }

  store(slot: number, word: number, value: number): void {
    Atomics.store(this.pages[slot >> PAGE_BITS]!, ((slot & IN_PAGE) << SLOT_BITS) + word, value);
  }

  time(slot: number, word: number): number {
    return this.#times[slot >> PAGE_BITS]![(((slot & IN_PAGE) << SLOT_BITS) + word) >> 1]!;
  }

  setTime(slot: number, word: number, time: number): void {
    this.#times[slot >> PAGE_BITS]![(((slot & IN_PAGE) << SLOT_BITS) + word) >> 1] = time;
  }

  /** Says where the task or the result lies. */
  fill(slot: number, slab: number, offset: number, size: number, flags: number): void {
    const page = this.pages[slot >> PAGE_BITS]!;
    const at = (slot & IN_PAGE) << SLOT_BITS;
    page[at + SLAB] = slab;
    page[at + OFFSET] = offset;
    page[at + SIZE] = size;
    page[at + FLAGS] = flags;
  }

  state(slot: number): number {
    return Atomics.load(this.pages[slot >> PAGE_BITS]!, ((slot & IN_PAGE) << SLOT_BITS) + STATE);
  }

  /** False if the slot has moved on from `state`. */
  change(slot: number, state: number, next: number): boolean {
    return (
      Atomics.compareExchange(this.pages[slot >> PAGE_BITS]!, ((slot & IN_PAGE) << SLOT_BITS) + STATE, state, next) ===
      state
    );
  }

  next(slot: number): number {
    return Atomics.load(this.pages[slot >> PAGE_BITS]!, ((slot & IN_PAGE) << SLOT_BITS) + NEXT);
  }

  get epoch(): number {
    return Atomics.load(this.#first, EPOCH);
  }

  /** Whether a task has finished, or a thread has called for the owner. */
  get hasNews(): boolean {
    return Atomics.load(this.#first, LAST_FINISHED) !== 0 || Atomics.load(this.#first, ATTENTION) !== 0;
  }

  // The owner's moves.

  /** For a slot that is in no list yet. */
  prepare(slot: number, state: number, next: number): void {
    const page = this.pages[slot >> PAGE_BITS]!;
    const at = (slot & IN_PAGE) << SLOT_BITS;
    page[at + STATE] = state;
    page[at + NEXT] = next;
    page[at + STARTED_AT] = page[at + STARTED_AT + 1] = 0;
  }

  link(slot: number, next: number): void {
    Atomics.store(this.pages[slot >> PAGE_BITS]!, ((slot & IN_PAGE) << SLOT_BITS) + NEXT, next);
  }

  /** Sends every thread back to the head of the list. */
  beginEpoch(): void {
    Atomics.add(this.#first, EPOCH, 1);
  }

  /** Empties the stack, and gives its slots in the order in which they finished. */
  takeFinished(): number[] {
    const slots: number[] = [];
    for (let slot = Atomics.exchange(this.#first, LAST_FINISHED, 0); slot !== 0; slot = this.get(slot, NEXT_FINISHED)) {
      slots.push(slot);
    }
    return slots.reverse();
  }

  /** Whether a thread has called for the owner since the last time. */
  takeAttention(): boolean {
    return Atomics.load(this.#first, ATTENTION) !== 0 && Atomics.exchange(this.#first, ATTENTION, 0) !== 0;
  }

  /** Gives what to park on until the next `notifyOwner`. */
  listen(wait: Waiter): ReturnType<EventCount['park']> {
    return events.park(this.#words, events.listen(this.#words, wait));
  }

  // A thread's moves.

  pushFinished(slot: number): void {
    let last: number;
    do {
      last = Atomics.load(this.#first, LAST_FINISHED);
      this.pages[slot >> PAGE_BITS]![((slot & IN_PAGE) << SLOT_BITS) + NEXT_FINISHED] = last;
    } while (Atomics.compareExchange(this.#first, LAST_FINISHED, last, slot) !== last);
    this.notifyOwner();
  }

  /** Has the owner read every thread's port and control block. */
  callOwner(): void {
    Atomics.store(this.#first, ATTENTION, 1);
    this.notifyOwner();
  }

  notifyOwner(): void {
    events.notify(this.#words);
  }
}
