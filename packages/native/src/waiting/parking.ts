// The bottom layer: sleep while a word has a value, and wake those who do. One call, no loop, no checks.
import { addon, isOff, NO_SLICES } from '../memory/heap.ts';
import { MIXED } from '../memory/layout.ts';
import { heap, type Words } from '../memory/words.ts';

export const ALL = 0x7fffffff;

/** The milliseconds in a slice. Each wake-up runs on cold caches, so twice as many would cost 1% of a core. */
const SLICE = 100;
const DAY = 86_400_000;

export const hasSlices = (): boolean => !isOff(NO_SLICES);

/** The longest that one sleep may last. A futex wait cannot be terminated, and a dead thread wakes nobody. */
export const slice = (): number => (hasSlices() ? SLICE : DAY);

/** False on a page's main thread. */
export const canBlock: boolean = (() => {
  try {
    Atomics.wait(heap.view, MIXED, -1, 0);
    return true;
  } catch {
    return false;
  }
})();

/** Blocks; false if the time ran out. */
export function sleep(words: Words, index: number, expected: number, milliseconds: number): boolean {
  const at = words.base + index;
  if (words.domain) return words.domain.sleep(at, expected, milliseconds);
  if (addon && heap.load(MIXED) === 0) return addon.wait(words.view, at, expected, milliseconds);
  return Atomics.wait(words.view, at, expected, milliseconds) !== 'timed-out';
}

/** The same without blocking. It cannot be cancelled, and it does not keep the process alive. */
export async function sleepAsync(
  words: Words,
  index: number,
  expected: number,
  milliseconds: number,
): Promise<boolean> {
  if (words.domain) return words.domain.sleepAsync(words.base + index, expected, milliseconds);
  if (!Atomics.waitAsync) return new Promise((resolve) => setTimeout(resolve, 1, words.load(index) !== expected));
  return (await Atomics.waitAsync(words.view, words.base + index, expected, milliseconds).value) !== 'timed-out';
}

/** Wakes up to `count` sleepers in each of the two queues, the kernel's and the runtime's. */
export function wakeSleepers(words: Words, index: number, count: number): void {
  const at = words.base + index;
  if (words.domain) {
    words.domain.wake(at, count);
  } else {
    addon?.wake(words.view, at, count);
    Atomics.notify(words.view, at, count);
  }
}

/** The runtime keeps an async sleep until it is woken, and lets it swallow a wake-up. So this wakes all on the word. */
export function abandonAsyncSleep(words: Words, index: number): void {
  if (words.domain) words.domain.abandonAsyncSleep(words.base + index);
  else wakeAsyncSleepers(words, index);
}

/** Wakes every async sleeper. Within a process, that takes no system call. */
export function wakeAsyncSleepers(words: Words, index: number): void {
  if (words.domain) words.domain.wake(words.base + index, ALL);
  else Atomics.notify(words.view, words.base + index);
}
