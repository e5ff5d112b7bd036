import { local } from './local.ts';

/** A destructor may set values again; like POSIX, we give up after this many rounds. */
const ROUNDS = 4;

/** Destroys this thread's `Private` values, the newest first. Gives what the destructors threw. */
export function runDestructors(): unknown[] {
  const errors: unknown[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const destroy of [...local.destructors].reverse()) {
      try {
        destroy();
      } catch (error) {
        errors.push(error);
      }
    }
  }
  local.destructors.clear();
  return errors;
}
