import type { Party } from './workload.ts';

/** A run of words in the books. Each tells which party is inside a section that only one may be in, as its slot plus 1. */
export class Occupancy {
  readonly #first: number;
  readonly #count: number;

  constructor(first: number, count: number) {
    this.#first = first;
    this.#count = count;
  }

  /** Throws if a live party is inside already. `what` names the section. */
  enter({ books, control, slot }: Party, section: number, what: string): void {
    const other = Atomics.exchange(books, this.#first + section, slot + 1) - 1;
    if (other >= 0 && !control.isDoomed(other)) {
      throw new Error(`The books are out: parties ${other} and ${slot} are both in ${what}`);
    }
  }

  leave({ books }: Party, section: number): void {
    Atomics.store(books, this.#first + section, 0);
  }

  /** For a party that has been killed. */
  forget(books: Int32Array, slot: number): void {
    for (let at = this.#first; at < this.#first + this.#count; at++) Atomics.compareExchange(books, at, slot + 1, 0);
  }
}
