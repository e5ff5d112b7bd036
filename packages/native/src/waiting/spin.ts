// Spinning pays when the other side is running on another core and is nearly done, and is pure waste otherwise.
// Nobody can know which beforehand, so each thread spins for as long as has lately paid.
import { monotonicTime } from '../platform/clock.ts';
import { cores } from '../platform/node.ts';

/** Milliseconds. Longer than waking a thread takes, or two threads that both park would never spin together again. */
const LONGEST = 0.08;
const SHORTEST = 0.002;
/** One spin in this many gets the longest time, to notice that things have changed. */
const RETRY_EVERY = 32;

let budget = LONGEST;
let failures = 0;
let sink = 0;

/** One wait's spinning. */
export class Spinner {
  #until = 0;
  #delay = 0;
  #spinning = false;

  /** Lets a little time pass, twice as much each time up to `maxDelay` steps. False once it is time to park. */
  spin(minDelay: number, maxDelay: number): boolean {
    if (cores === 1 || this.#until < 0) return false;
    const now = monotonicTime();
    if (!this.#spinning) {
      this.#spinning = true;
      this.#delay = minDelay;
      this.#until = now + (failures % RETRY_EVERY === RETRY_EVERY - 1 ? LONGEST : budget);
    } else if (now > this.#until) {
      this.#spinning = false;
      this.#until = -1;
      failures++;
      budget = Math.max(SHORTEST, budget / 2);
      return false;
    }
    // Touches no shared memory, so the holder keeps its cache line.
    let noise = sink;
    for (let step = this.#delay; step > 0; step--) noise = Math.imul(noise, 33) + step;
    sink = noise & 0xffff;
    this.#delay = Math.min(maxDelay, 2 * this.#delay);
    return true;
  }

  /** After a wake-up, spinning has a new chance. */
  rearm(): void {
    this.#until = 0;
  }

  /** The wait has what it came for. */
  succeed(): void {
    if (!this.#spinning) return;
    failures = 0;
    budget = Math.min(LONGEST, budget * 4);
  }
}
