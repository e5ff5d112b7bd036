import { check } from './support/arguments.ts';
import { hasEnded } from './threads/liveness.ts';
import { selfId } from './threads/self.ts';

/**
 * This thread's token: a positive integer below 2^28 that no other live thread has. Store it in a word of a primitive
 * of your own, and the other threads can ask `isAlive` about it. It is not Node's `threadId`.
 */
export function threadToken(): number {
  return selfId;
}

/** False once the thread with this token is known to have ended. A slow or unknown thread is alive. */
export function isAlive(token: number): boolean {
  check.integer('token', token, 1, 2 ** 28 - 1);
  return !hasEnded(token);
}
