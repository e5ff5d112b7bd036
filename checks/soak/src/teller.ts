// A thread that moves money and audits the books until it is killed.
import { ACCOUNTS, Books } from './books.ts';
import { accessTo, type Lock } from './locks.ts';
import { seeded } from './random.ts';

/** What is done about a dead holder: repair the books, take the lock and leave them as they are, or pass no `recover`. */
export type Recovery = 'repair' | 'ignore' | 'none';

export interface Shift {
  readonly lock: Lock;
  readonly books: Int32Array;
  /** Counts the moves that this teller has completed; -1 until it has started. */
  readonly moves: Int32Array;
  /** Tellers rest while this is 0, which leaves the cores to the thread that is starting. */
  readonly open: Int32Array;
  readonly recovery: Recovery;
  readonly seed: number;
}

export function recoverBy(recovery: Recovery, books: Books): (() => void) | undefined {
  return { repair: () => books.repair(), ignore: () => {}, none: undefined }[recovery];
}

/** Call it under the lock. */
export function audit(books: Books): void {
  const { imbalance } = books;
  if (imbalance !== 0) throw new Error(`The books are out by ${imbalance}`);
}

export default async function teller({ lock, books: words, moves, open, recovery, seed }: Shift): Promise<never> {
  const books = new Books(words);
  const access = accessTo(lock);
  const random = seeded(seed);
  const options = { recover: recoverBy(recovery, books) };

  // Some of these are short, so that kills land in the lock's own code too.
  const dawdle = (): void => {
    for (let steps = random(1 << random(12)); steps > 0; steps--) Atomics.load(moves, 0);
  };
  const move = (): void => books.move(random(ACCOUNTS), random(ACCOUNTS), 1 + random(100), dawdle);

  for (Atomics.store(moves, 0, 0); ; Atomics.add(moves, 0, 1)) {
    if (Atomics.load(open, 0) === 0) Atomics.wait(open, 0, 0);
    if (random(4) === 0) access.read(() => audit(books), options);
    if (random(8) === 0) await access.writeAsync(move, options);
    else access.write(move, options);
  }
}
