// The words of the slots, which `slots.ts` describes.

export const SLOT_BITS = 4;
export const PAGE_BITS = 10;
export const SLOTS_IN_PAGE = 1 << PAGE_BITS;
export const IN_PAGE = SLOTS_IN_PAGE - 1;

// A slot's words.
/** The slot's stage in the low bits, and above them the number that the table below gives for that stage. */
export const STATE = 0;
/** The next slot in the list of tasks, or 0. */
export const NEXT = 1;
/** The next slot in the stack of finished ones, or 0. */
export const NEXT_FINISHED = 2;
/** The slab, and the offset in bytes, at which the task lies, and later its result. */
export const SLAB = 3;
export const OFFSET = 4;
/** For a task, the bytes before it, which hold the name of its function. For a result, the bytes that it takes. */
export const SIZE = 5;
export const FLAGS = 6;
/** For a stream, how many values its generator may yield in all, or `STOP`. */
export const CREDIT = 7;
/** For a stream, how many values its generator has yielded. */
export const YIELDED = 8;
/** Two words each: when the task started and ended, on the monotonic clock. The first is 0 until then. */
export const STARTED_AT = 10;
export const ENDED_AT = 12;

// The bits of `FLAGS`.
/** The task or result has attachments, which come through the thread's port. */
export const NEEDS_PORT = 1;
export const THREW = 2;
/** The task is a call of `stream`. */
export const STREAMS = 4;
/** The owner must be told when the task starts. */
export const REPORTS_START = 8;

/** Counts of a stream's values wrap, so that they are never negative and never equal `STOP`. */
export const COUNT_MASK = 2 ** 30 - 1;
export const STOP = -1;
/** How many values a generator may be ahead of its reader. */
export const MOST_AHEAD = 16;

/**
 * | stage    | number     | meaning                                     | who ends it               |
 * |----------|------------|---------------------------------------------|---------------------------|
 * | FREE     |            | no task, or one that has been given up      | the owner                 |
 * | WAITING  | a ticket   | any thread may take it                      | a thread, or the owner    |
 * | CLAIMED  | a thread's | that thread waits for the task's attachments | the thread, or the owner |
 * | ASSIGNED | a ticket   | only the thread that is told of it may take it | that thread, or the owner |
 * | RUNNING  | a thread's | the entry has been called                   | the thread, or the owner  |
 * | FINISHED | a thread's | the result is there                         | the owner                 |
 */
export const FREE = 0;
export const WAITING = 1;
export const CLAIMED = 2;
export const RUNNING = 3;
export const FINISHED = 4;
export const ASSIGNED = 5;
export const STAGE_BITS = 3;

/** The first slots of the first page hold no tasks, so 0 can mean none. This one's `NEXT` starts the list. */
export const HEAD = 0;
// These words lie in the next three, each on a cache line of its own.
/** Moves on whenever a position in the list may have come to mean something else. */
export const EPOCH = 1 << SLOT_BITS;
export const LAST_FINISHED = 2 << SLOT_BITS;
/** 1 when a thread needs the owner for something other than a result. It lies beside `LAST_FINISHED`. */
export const ATTENTION = LAST_FINISHED + 1;
/** The event count on which the owner listens. */
export const EVENTS = 3 << SLOT_BITS;
export const FIRST_SLOT = 4;

export const stageOf = (state: number): number => state & ((1 << STAGE_BITS) - 1);
export const numberOf = (state: number): number => state >>> STAGE_BITS;
export const stateOf = (stage: number, number: number): number => (number << STAGE_BITS) | stage;
