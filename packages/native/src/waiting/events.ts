// What an async wait hears from the event loop besides its timer: abort signals, and the loop's own turns.
import { monotonicTime } from '../platform/clock.ts';
import { node } from '../platform/node.ts';
import { nextTurn } from './timer.ts';

const watched = new WeakMap<AbortSignal, { actions: Set<() => void>; stop: () => void }>();

/** Any number of waits share one listener on a signal, since Node warns of a leak at eleven. Returns a cancel. */
export function onAbort(signal: AbortSignal, action: () => void): () => void {
  if (!watched.has(signal)) {
    const actions = new Set<() => void>();
    const stop = listenForAbort(signal, () => {
      for (const next of actions) next();
    });
    watched.set(signal, { actions, stop });
  }
  const { actions, stop } = watched.get(signal)!;
  actions.add(action);
  return () => {
    if (!actions.delete(action) || actions.size > 0) return;
    watched.delete(signal);
    stop();
  };
}

/** An earlier listener may stop the event. It cannot stop that of a dependent signal, nor one that Node itself adds. */
function listenForAbort(signal: AbortSignal, listener: () => void): () => void {
  const addAbortListener = node?.getBuiltinModule('node:events').addAbortListener;
  const isNative = typeof AbortSignal === 'function' && signal instanceof AbortSignal;
  const target = isNative && !addAbortListener ? (AbortSignal.any?.([signal]) ?? signal) : signal;
  if (isNative && addAbortListener) addAbortListener(signal, listener);
  else target.addEventListener('abort', listener);
  return () => target.removeEventListener('abort', listener);
}

/** Milliseconds for which a loop of awaits may keep the event loop waiting. */
const LONGEST_RUN = 5;

let turn: Promise<void> | undefined;
let askedAt = 0;

/**
 * A loop of awaits that never has to wait runs on microtasks alone, and would stop its thread's timers and I/O. This
 * gives it something to await once the event loop has had no turn for long.
 */
export function overdueTurn(): Promise<void> | undefined {
  if (turn) return monotonicTime() - askedAt < LONGEST_RUN ? undefined : turn;
  askedAt = monotonicTime();
  turn = nextTurn().then(() => {
    turn = undefined;
  });
  return undefined;
}
