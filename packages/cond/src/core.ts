import { type AsyncWaitOptions, HeddleError, type WaitOptions } from '@heddle/native';
import {
  HEADER,
  identityOf,
  type Region,
  Signal,
  type Steps,
  type Suspension,
  Wait,
  WaitQueue,
} from '@heddle/native/internal';

const SIGNAL = HEADER;
/** Counts broadcasts, which release every async waiter where a signal releases one. */
const BROADCASTS = SIGNAL + Signal.size;
/** The milliseconds between an async waiter's checks for a thread that has died under its lock. */
const POLL_INTERVAL = 200;

/**
 * One wait: note the signal count, let go of the lock, sleep until the count moves, take the lock back.
 * The count is read under the lock, so whoever changes the condition afterwards moves it: no wake-up is lost.
 */
export class CondCore {
  /** In words, with the header. */
  static readonly size: number = BROADCASTS + 1;
  readonly #region: Region;
  readonly #signal: Signal;

  constructor(region: Region) {
    this.#region = region;
    this.#signal = new Signal(region.words, SIGNAL);
  }

  signal(): void {
    this.#signal.send(false);
  }

  broadcast(): void {
    this.#region.words.add(BROADCASTS, 1);
    this.#signal.send(true);
  }

  wait(held: Suspension, options: WaitOptions | undefined, asyncForm: string): boolean {
    const { lock } = held;
    const wait = new Wait(this.#region, options, asyncForm);
    wait.checkCanBlock();
    const seen = this.#signal.count;
    held.release();
    let woken: boolean;
    try {
      woken = wait.tryBlock(this.#untilSignal(seen, held, wait));
    } catch (error) {
      // Every other thread is asleep, so the lock is free now or never.
      if (error instanceof HeddleError && lock.grab()) held.restore();
      throw error;
    }

    if (lock.grab()) {
      held.restore();
    } else {
      const relock = new Wait(lock.subject, undefined, asyncForm);
      relock.block(retake(held, relock));
    }
    return woken;
  }

  async waitAsync(held: Suspension, options: AsyncWaitOptions | undefined): Promise<boolean> {
    const { words } = this.#region;
    const lockKey = identityOf(held.lock.words);
    const key = `${identityOf(words)} ${lockKey}`;
    const wait = new Wait(this.#region, options);
    wait.pollInterval = POLL_INTERVAL;
    const steps = this.#takeSignal(this.#signal.count, words.load(BROADCASTS), key, held, wait);
    held.release();
    try {
      return await wait.tryQueue(key, steps);
    } finally {
      const relock = new Wait(held.lock.subject, undefined);
      await relock.queue(lockKey, retake(held, relock));
    }
  }

  /** A thread that died under the lock may be the one that was to signal. Taking the lock back then says so. */
  *#untilSignal(seen: number, { lock }: Suspension, wait: Wait): Steps<void> {
    while (!(yield* this.#signal.parkOnce(seen, wait)) && !lock.isBroken);
  }

  /** Each signal releases one caller of the queue, which remembers how far its callers have used the count up. */
  *#takeSignal(seen: number, broadcasts: number, key: string, held: Suspension, wait: Wait): Steps<void> {
    const queue = WaitQueue.find(key)!;
    const used = queue.memo !== undefined && ((queue.memo - seen) | 0) > 0 ? queue.memo : seen;
    if (this.#region.words.load(BROADCASTS) !== broadcasts) return;
    yield* this.#untilSignal(used, held, wait);
    if (this.#signal.count !== used) queue.memo = (used + 1) | 0;
  }
}

function* retake(held: Suspension, wait: Wait): Steps<void> {
  yield* held.lock.acquire(wait, false);
  held.restore();
}
