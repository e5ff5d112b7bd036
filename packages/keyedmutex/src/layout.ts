// The words of a table of held keys. A file with no imports has its numbers compiled into the code that uses them.

export const LAYOUT = 1;

// The header, after the words of the table's lock. The buckets come after it, and then the records.

export const BLOCKS = 16;
/** Two words. */
export const SEED = 17;
/** How many records there are. */
export const RECORDS = 19;
/** Four words for the allocator. */
export const EXTENTS = 20;
/** Event counts, on which waiters park. Each serves the keys whose hashes end alike. */
export const STRIPES = 32;
export const STRIPE_COUNT = 32;
export const TABLE_HEADER = 64;

// A record, after the allocator's header. There is one for each key that is held, or is being handed on.

/** The next record in its bucket, or 0. */
export const CHAIN = 2;
// Words 3 and 4 are the lock word and the hold, as in every lock. The lock word has no flags, and is 0 while nobody holds the key.
export const HASH = 5;
export const SHAPE = 6;
export const FLAGS = 7;
/** Three words for a `Handoff`. */
export const HANDOFF = 8;
export const KEY = 11;

/** A flag: somebody waits for the key, so its unlock must notify. */
export const CONTENDED = 1;
/** A flag that any thread can raise for the present holder to see. */
export const MARKED = 2;
