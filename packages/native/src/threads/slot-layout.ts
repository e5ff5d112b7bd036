// The words of one thread's slot in the table. A file with no imports has its numbers compiled into the code that uses them.

/** The thread's `threadId` + 1. */
export const OCCUPANT = 0;
/** The id of the nearest thread above it that has Heddle, or 0. */
export const PARENT = 1;
/** The kernel's id for the thread. */
export const TASK = 2;
/** 1 if the addon will free the slot, so that no other sign of the thread's end need be looked for. */
export const WATCHED = 3;
/** The thread's id, once it has run its last line. Its children may run a moment longer. */
export const FINISHED = 4;
/** When anybody last asked the kernel about the thread, as a `stamp`. */
export const PROBED_AT = 5;
/** The thread's name, as text. */
export const NAME = 6;
/** The rest of the slot says what the thread waits for: see `waiting/record.ts`. */
export const WAIT_RECORD = 64;
