import { monotonicTime } from './clock.ts';

export const atDeadline = (deadline: number, action: () => void): (() => void) =>
  host.run.setTimer(Math.max(0, deadline - monotonicTime()), action);

export function onAbort(signal: AbortSignal, action: () => void): () => void {
  signal.addEventListener('abort', action);
  return () => signal.removeEventListener('abort', action);
}

export function keepAlive(): () => void {
  host.run.waitsAsync = true;
  return () => {
    host.run.waitsAsync = false;
  };
}
