import { threadsOf, type Words } from '@heddle/native/internal';
import { TALLIES, TALLY_COUNT, TALLY_SIZE } from './layout.ts';

/** The counts of `HITS` and `MISSES`. Each is a low word and a high one, on several lines that are added up to read it. */
export class Tally {
  readonly #words: Words;
  readonly #own: number;

  constructor(words: Words) {
    this.#words = words;
    this.#own = TALLIES + TALLY_SIZE * (threadsOf(words).self % TALLY_COUNT);
  }

  count(what: number): void {
    if (this.#words.add(this.#own + what, 1) === -1) this.#words.add(this.#own + what + 1, 1);
  }

  total(what: number): number {
    let total = 0;
    for (let at = TALLIES + what; at < TALLIES + TALLY_COUNT * TALLY_SIZE; at += TALLY_SIZE) {
      total += 2 ** 32 * this.#words.load(at + 1) + (this.#words.load(at) >>> 0);
    }
    return total;
  }
}
