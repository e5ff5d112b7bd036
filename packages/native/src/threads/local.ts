import { threadLocal } from '../memory/heap.ts';
import { SERIAL } from '../memory/object-layout.ts';
import type { Words } from '../memory/words.ts';
import { identityOf, type Use, uses } from './identity.ts';

/** What one thread keeps about its holds on one lock, through whichever JavaScript objects it reaches that lock. */
export abstract class LocalState implements Use {
  /** A subclass's user sets this with the first hold, and clears it with the last. */
  view: Words | undefined = undefined;
  /** The second word of the lock's serial number, or 0 once this state has been swept away. */
  serial = 0;

  /** Whether it says nothing that a new one would not. */
  abstract get idle(): boolean;

  /** Whether a caller that has kept this state may go on using it for `words`. If not, it must ask `localState` again. */
  serves(words: Words): boolean {
    return this.view === words || (this.view === undefined && this.serial === words.get(SERIAL + 1));
  }
}

const FEWEST_TO_SWEEP = 1024;

const sweeping = /* @__PURE__ */ threadLocal('sweeping', () => ({ at: FEWEST_TO_SWEEP }));

/** This thread's state for the lock in `words`. */
export function localState<T extends LocalState>(words: Words, create: () => T): T {
  const states = uses.holds as Map<number, LocalState>;
  const key = identityOf(words);
  let state = states.get(key);
  if (!state) {
    if (states.size >= sweeping.at) sweep(states);
    state = create();
    state.serial = words.get(SERIAL + 1);
    states.set(key, state);
  }
  return state as T;
}

function sweep(states: Map<number, LocalState>): void {
  for (const [key, state] of states) {
    if (!state.idle) continue;
    state.view = undefined;
    state.serial = 0;
    states.delete(key);
  }
  sweeping.at = Math.max(FEWEST_TO_SWEEP, 2 * states.size);
}
