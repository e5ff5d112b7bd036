import { monotonicTime } from './clock.ts';

export const atDeadline = (deadline: number, action: () => void): (() => void) =>
  host.run.setTimer(Math.max(0, deadline - monotonicTime()), action);

/** Nothing that is done at a tick may be needed for a wait to end. */
export const atNextTick = (): (() => void) => () => {};

export function onAbort(signal: AbortSignal, action: () => void): () => void {
  // What a listener throws does not reach the caller of `abort`, but is an uncaught exception.
  const listener = (): void => host.run.untilHalted(action);
  signal.addEventListener('abort', listener);
  return () => signal.removeEventListener('abort', listener);
}

export function keepAlive(): () => void {
  host.run.waitsAsync = true;
  return () => {
    host.run.waitsAsync = false;
  };
}
