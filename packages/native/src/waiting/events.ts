// The event loop's side of an async wait: deadlines, abort signals, and keeping the process alive.
import { monotonicTime } from '../platform/clock.ts';

// Taken now, before a test framework can fake them.
const { setTimeout, clearTimeout, setInterval } = globalThis;

const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls `action` once the monotonic clock has reached `deadline`, which no single timer promises. Returns a cancel. */
export function atDeadline(deadline: number, action: () => void): () => void {
  const arm = (): NodeJS.Timeout =>
    setTimeout(
      () => {
        if (monotonicTime() >= deadline) action();
        else timer = arm();
      },
      Math.max(0, Math.min(LONGEST_TIMER, Math.ceil(deadline - monotonicTime()))),
    );
  let timer = arm();
  return () => clearTimeout(timer);
}

const watched = new WeakMap<AbortSignal, Set<() => void>>();

/** Any number of waits share one listener on a signal, since Node warns of a leak at eleven. Returns a cancel. */
export function onAbort(signal: AbortSignal, action: () => void): () => void {
  const actions = watched.get(signal) ?? new Set();
  watched.set(signal, actions.add(action));
  signal.addEventListener('abort', runActions);
  return () => {
    actions.delete(action);
    if (actions.size === 0) signal.removeEventListener('abort', runActions);
  };
}

function runActions(this: AbortSignal): void {
  for (const action of watched.get(this)!) action();
}

/** Calls `action` every `interval` milliseconds, and keeps the process alive, until the result is called. */
export function keepAlive(interval: number, action: () => void): () => void {
  const timer = setInterval(action, interval);
  return () => clearTimeout(timer);
}
