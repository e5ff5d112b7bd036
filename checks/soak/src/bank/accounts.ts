import type { Context } from '../workload.ts';

export const ACCOUNTS = 16;

// After the balances comes the journal: the move that is under way, and the two balances as they were before it.
const OPEN = ACCOUNTS;
const FROM = OPEN + 1;
const TO = OPEN + 2;
const FROM_BEFORE = OPEN + 3;
const TO_BEFORE = OPEN + 4;

/** The first word of the books that the accounts leave free. */
export const AFTER_ACCOUNTS: number = OPEN + 5;

export function checkBalance(total: number): void {
  if (total !== 0) throw new Error(`The books are out by ${total}`);
}

/** Balances at the start of the books, whose total is 0. Reads and writes are plain, so only a lock keeps them right. */
export class Accounts {
  /** For the calls that take the lock. */
  readonly options: { readonly recover: (() => void) | undefined };
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
    this.options = { recover: { repair: () => this.#repair(), ignore: () => {}, none: undefined }[context.recovery] };
  }

  /** Throws if money has appeared or vanished. */
  audit(): void {
    checkBalance(this.#context.books.subarray(0, ACCOUNTS).reduce((sum, balance) => sum + balance));
  }

  /** Moves money between two accounts. `midway` runs while it is in neither. */
  move(midway: () => void): void {
    const { books, random } = this.#context;
    const [from, to, amount] = [random(ACCOUNTS), random(ACCOUNTS), 1 + random(100)];
    books[FROM] = from;
    books[TO] = to;
    books[FROM_BEFORE] = books[from]!;
    books[TO_BEFORE] = books[to]!;
    books[OPEN] = 1;
    books[from]! -= amount;
    midway();
    books[to]! += amount;
    books[OPEN] = 0;
  }

  /** Undoes the move that is under way, if any. It may be killed, and run again. */
  #repair(): void {
    const { books } = this.#context;
    if (books[OPEN] === 0) return;
    books[books[FROM]!] = books[FROM_BEFORE]!;
    books[books[TO]!] = books[TO_BEFORE]!;
    books[OPEN] = 0;
  }
}
