// The map of the heap: the one block of memory that all threads of a process share. Positions count 32-bit words.
// The system backs a page only once it is touched, so the room to spare costs nothing.

/** Copies of this package that agree on this number share their objects, and their state in each thread. */
export const LAYOUT = 2;

/**
 * The version of the map below. Releases of different `LAYOUT` still share one heap, and so one table of names. That is
 * how each finds that a name is another's, where it would otherwise make a second lock under it.
 */
export const HEAP_LAYOUT = 1;

export const MAX_THREADS = 1024;
export const MAX_NAMES = 4096;

/** Two random words. A cloned buffer is a new object, so this is how a handle shows that it points here. */
export const HEAP_ID = 0;
/** 1 if the main thread made this heap, so that the whole process has it. Any other serves one worker and its descendants. */
export const ROOTED = 2;
/** 1 once a thread without the addon has joined. It cannot wake a futex, so nobody may park on one. */
export const MIXED = 3;
/** Safety nets that a test has switched off. */
export const SWITCHES = 4;
export const NEXT_SLOT = 5;
export const ARENA_USED = 6;
export const NAMED_USED = 7;
export const NAME_COUNT = 8;
/** The niceness that the process started with. */
export const BASE_NICE = 9;
export const CORES = 10;
/** A lock for whole writes to the standard streams. */
export const OUTPUT_LOCK = 16;

/** For each slot, its thread's `threadId` + 1. Zero means that the thread is gone and the slot is free. */
export const OCCUPANTS = 32;
/** For each slot, the id of the last thread that had it. */
export const IDS = OCCUPANTS + MAX_THREADS;
export const SLOTS = IDS + MAX_THREADS;
export const SLOT_SIZE = 2048;

export const ARENA = SLOTS + MAX_THREADS * SLOT_SIZE;
export const ARENA_SIZE = 1 << 20;

/** A hash table of the positions of named objects. A browser's heap ends before it. */
export const NAMES = ARENA + ARENA_SIZE;
export const NAME_BUCKETS = 2 * MAX_NAMES;
export const NAMED = NAMES + NAME_BUCKETS;
export const NAMED_SIZE = 1 << 22;

// A heap that the oldest release has made ends here, so a thread must see `isExtended` before it goes on.

/** One bit for each `threadId`. */
export const CENSUS = NAMED + NAMED_SIZE;
export const CENSUS_SIZE = 1 << 16;

export const LIBRARY_USED = CENSUS + CENSUS_SIZE;
export const LIBRARY_INDEX = LIBRARY_USED + 1;
export const LIBRARY_INDEX_SIZE = 255;
export const LIBRARY = LIBRARY_INDEX + LIBRARY_INDEX_SIZE;
export const LIBRARY_SIZE = 1 << 21;

export const HEAP_SIZE = LIBRARY + LIBRARY_SIZE;

/** The words in a cache line. Objects start on one, so that busy neighbours do not slow each other. */
export const LINE = 16;
export const wholeLines = (words: number): number => Math.ceil(words / LINE) * LINE;
