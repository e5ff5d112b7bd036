// The one timer of a thread. It serves every deadline, and keeps the process alive while anything waits.
import { type BinaryHeap, sift } from '@heddle/common/binary-heap';
import { threadLocal } from '../memory/heap.ts';
import { monotonicTime } from '../platform/clock.ts';
import { node, scope } from '../platform/node.ts';
import { unfaked } from '../platform/unfaked.ts';

/** The most milliseconds that `setTimeout` takes. */
const LONGEST_DELAY = 2 ** 31 - 1;

const timers = node?.getBuiltinModule('node:timers') ?? scope;

/** Whether the runtime lists what `start` makes among its active resources, as it does no fake. */
function isListed<T>(start: (action: () => void) => T, stop: (started: T) => void): boolean {
  if (!node || (node.versions.bun ?? node.versions.deno)) return true;
  const before = node.getActiveResourcesInfo().length;
  const started = start(() => {});
  const isMore = node.getActiveResourcesInfo().length > before;
  stop(started);
  return isMore;
}

const realSetTimeout = unfaked(
  () => timers.setTimeout,
  (candidate) => isListed(candidate, timers.clearTimeout),
);

const realSetImmediate = unfaked(
  () => timers.setImmediate ?? timers.setTimeout,
  (candidate) => isListed(candidate, timers.clearImmediate),
);

interface Alarm {
  readonly deadline: number;
  readonly action: () => void;
  /** Its position in the heap, or -1 once it has rung or been cancelled. */
  position: number;
}

class Timer implements BinaryHeap<Alarm> {
  readonly #alarms: Alarm[] = [];
  /** How many reasons there are to keep the process alive. */
  references = 0;
  /** It is left running when alarms are cancelled, since it would soon be needed again. Then it rings for nothing, once. */
  #timeout: NodeJS.Timeout | undefined;
  #ringsAt = Infinity;
  #setWith: unknown;

  add(deadline: number, action: () => void): Alarm {
    const alarm = { deadline, action, position: -1 };
    const size = this.#alarms.push(alarm);
    sift(this, size, alarm, size - 1);
    this.#update();
    return alarm;
  }

  remove(alarm: Alarm): void {
    if (alarm.position < 0) return;
    const last = this.#alarms.pop()!;
    if (last !== alarm) sift(this, this.#alarms.length, last, alarm.position);
    alarm.position = -1;
  }

  reference(change: 1 | -1): void {
    this.references += change;
    this.#update();
  }

  at(position: number): Alarm {
    return this.#alarms[position]!;
  }

  put(position: number, alarm: Alarm): void {
    this.#alarms[position] = alarm;
    alarm.position = position;
  }

  isBefore(a: Alarm, b: Alarm): boolean {
    return a.deadline < b.deadline;
  }

  #update(): void {
    const due = this.#alarms[0]?.deadline ?? Infinity;
    const setTimeout = realSetTimeout();
    const isNeeded = due < Infinity || this.references > 0;
    if (isNeeded && (!this.#timeout || due < this.#ringsAt || setTimeout !== this.#setWith)) {
      // A faked `clearTimeout` would not stop a real timeout. A browser's is a number, with no methods.
      if (this.#timeout?.close) this.#timeout.close();
      else if (this.#timeout && !node) clearTimeout(this.#timeout);
      const delay = Math.max(0, Math.min(LONGEST_DELAY, Math.ceil(due - monotonicTime())));
      const timeout = setTimeout(() => timeout === this.#timeout && this.#ring(), delay);
      this.#timeout = timeout;
      this.#ringsAt = due;
      this.#setWith = setTimeout;
    }
    if (this.references > 0) this.#timeout!.ref?.();
    else this.#timeout?.unref?.();
  }

  /** A timeout may come a little early, and then this only sets another. */
  #ring(): void {
    const now = monotonicTime();
    this.#timeout = undefined;
    try {
      for (let alarm = this.#alarms[0]; alarm && alarm.deadline <= now; alarm = this.#alarms[0]) {
        this.remove(alarm);
        alarm.action();
      }
    } finally {
      this.#update();
    }
  }
}

const timer = threadLocal('timer', () => new Timer());

/** Calls `action` once the monotonic clock has reached `deadline`. It does not keep the process alive. Returns a cancel. */
export function atDeadline(deadline: number, action: () => void): () => void {
  const alarm = timer.add(deadline, action);
  return () => timer.remove(alarm);
}

/** The same for the next multiple of `interval` milliseconds, so that periodic work shares its wake-ups. */
export const atNextTick = (interval: number, action: () => void): (() => void) =>
  atDeadline(interval * (Math.floor(monotonicTime() / interval) + 1), action);

/** Keeps the process alive until the result is called, which must be done once. */
export function keepAlive(): () => void {
  timer.reference(1);
  return () => timer.reference(-1);
}

export const isKeptAlive = (): boolean => timer.references > 0;

/** Settles in the event loop's next turn. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => realSetImmediate()(resolve));
