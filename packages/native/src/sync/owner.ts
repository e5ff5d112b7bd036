// What every lock with one owner has in common: the form of its word, its errors, and recovery.
import { refusePromise } from '../arguments.ts';
import { HeddleError } from '../errors.ts';
import { threadLocal } from '../process/heap.ts';
import { selfId } from '../process/self.ts';
import { nameOf } from '../process/table.ts';
import type { AsyncWaitOptions, WaitOptions } from '../waiting/wait.ts';

/** Options of `tryLock`. */
export interface RecoverOptions {
  /**
   * Repairs the data if the last holder died. It runs under the lock. If it returns, the lock is sound again and the
   * caller holds it; if it throws, the lock stays as it was. The async forms await it.
   */
  recover?: (() => unknown) | undefined;
}

/** Options of a blocking lock call. */
export interface LockOptions extends WaitOptions, RecoverOptions {}

/** Options of an async lock call. */
export interface AsyncLockOptions extends AsyncWaitOptions, RecoverOptions {}

/** A lock word is its owner's id above three flags. This flag says that the owner is known to have ended. */
export const OWNER_DIED = 4;
/** The word of a lock that this thread holds and nobody waits for. */
export const MINE: number = selfId << 3;
export const ownerOf = (state: number): number => state >> 3;
export const diedWith = (owner: number): number => (owner << 3) | OWNER_DIED;

const holds = threadLocal('holds', () => ({ last: 0 }));

/** A number that tells a hold from this thread's last billion. It stays a small integer in every engine. */
export function nextHold(): number {
  holds.last = (holds.last + 1) & 0x3fffffff;
  return holds.last;
}

export const ownerDied = (label: string, owner: number): HeddleError =>
  new HeddleError(
    'ERR_OWNER_DIED',
    `${label} was held by ${nameOf(owner)}, which ended without unlocking it, so the data may be half written. ` +
      'Lock it with { recover }, a function that repairs the data.',
  );

export function notOwner(label: string, action: string, owner = 0, remedy = 'Lock it first.'): HeddleError {
  const self = nameOf(selfId);
  const why =
    owner === selfId
      ? `${self} holds it for another async call chain`
      : `${self} does not hold it${owner ? `; ${nameOf(owner)} does` : ''}`;
  return new HeddleError('ERR_NOT_OWNER', `Cannot ${action} ${label}: ${why}. ${remedy}`);
}

/** A lock that this thread has just taken from a dead owner. */
interface Inherited {
  /** Puts the lock back as it was found. */
  abandon(deadOwner: number): void;
}

export function repair(lock: Inherited, deadOwner: number, options: RecoverOptions, asyncForm: string): void {
  try {
    refusePromise(options.recover!(), asyncForm);
  } catch (error) {
    lock.abandon(deadOwner);
    throw error;
  }
}

export async function repairAsync(lock: Inherited, deadOwner: number, options: RecoverOptions): Promise<void> {
  try {
    await options.recover!();
  } catch (error) {
    lock.abandon(deadOwner);
    throw error;
  }
}
