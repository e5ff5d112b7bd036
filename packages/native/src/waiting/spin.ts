// Spinning pays when the other side is running and is nearly done, and is pure waste otherwise. Nobody can know which
// beforehand, so each thread spins for as long as has lately paid.

import { addon, heapView } from '../memory/heap.ts';
import { CORES } from '../memory/layout.ts';
import { monotonicTime } from '../platform/clock.ts';

/** The longest spin, in milliseconds. It outlasts a wake-up, or two threads that both park would never spin together again. */
const LONGEST = 0.1;
/** After this many milliseconds, a spin offers its core between looks: the thread that it waits for may be queued behind it. */
const BUSY = heapView[CORES]! > 1 ? 0.004 : 0;
/** A yield of this many milliseconds has lost the core. It is more than a minor garbage collection in the other thread. */
const TURN = 1;

/** A thread that has given up on long spins tries one again after this many failures, and twice as many the next time. */
const FIRST_RETRY = 4;
const LAST_RETRY = 1024;

let budget = LONGEST;
let retryAfter = FIRST_RETRY;
let failures = 0;
let sink = 0;

function fail(): void {
  budget = budget / 2 > LONGEST / 16 ? budget / 2 : BUSY;
  if (budget > BUSY || ++failures < retryAfter) return;
  budget = LONGEST;
  failures = 0;
  retryAfter = Math.min(LAST_RETRY, 2 * retryAfter);
}

/** Spins for a thread that is handing work over, for as long as has lately paid. Tells whether `isOver` came true. */
export function spinFor(isOver: () => boolean): boolean {
  if (budget === BUSY) {
    // So short a spin suits a lock, whose holds are shorter still. It seldom catches a task or a result.
    if (isOver()) return true;
    fail();
    return false;
  }
  const spinner = new Spinner();
  while (!isOver()) if (!spinner.spin(16, 256)) return false;
  spinner.succeed();
  return true;
}

/** One wait's spinning. */
export class Spinner {
  /** When it began; 0 if it has not, and -1 once it is time to park. */
  start = 0;
  delay = 0;

  /** Lets a little time pass, twice as much each time up to `maxDelay` steps. False once it is time to park. */
  spin(minDelay: number, maxDelay: number): boolean {
    if (this.start < 0 || (BUSY === 0 && !addon)) return false;
    const now = monotonicTime();
    if (this.start === 0) {
      this.start = now;
      this.delay = minDelay;
    }
    const spent = now - this.start;
    if (spent >= budget) return this.#giveUp();

    if (spent >= BUSY && addon) {
      addon.yield();
      if (monotonicTime() - now < TURN) return true;
      // Some other program's work took the core for a whole turn. A parked thread would have been woken sooner.
      budget = BUSY;
      return this.#giveUp();
    }
    // Touches no shared memory, so the holder keeps its cache line.
    let noise = sink;
    for (let step = this.delay; step > 0; step--) noise = (Math.imul(noise, 33) + step) | 0;
    sink = noise & 0xffff;
    this.delay = Math.min(maxDelay, 2 * this.delay);
    return true;
  }

  /** For a wait that no other thread will end. */
  skip(): void {
    this.start = -1;
  }

  /** After a wake-up, spinning has a new chance. */
  rearm(): void {
    this.start = 0;
  }

  /** The wait has what it came for. */
  succeed(): void {
    if (this.start <= 0 || budget === BUSY) return;
    budget = Math.min(LONGEST, 2 * budget);
    if (retryAfter > FIRST_RETRY) retryAfter--;
  }

  #giveUp(): false {
    this.start = -1;
    fail();
    return false;
  }
}
