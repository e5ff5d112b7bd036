// The words of a cache. Every position counts words from the start of its buffer, so the memory holds no address.
// A file with no imports has its numbers compiled into the code that uses them.

export const LAYOUT = 1;

// The header, after the words of the writers' lock. The first line is all that readers look at, and it seldom changes.

/** Two words each. */
export const MAX_BYTES = 16;
export const MAX_ENTRIES = 18;
export const DEFAULT_TTL = 20;
/** Four words: the seed of the index, and one more for the keys of loads. */
export const SEED = 22;
/** 1 while the cache is being emptied. Readers then find nothing. */
export const IS_CLEARING = 26;
/** Goes up when no load that has begun may be kept: at a `clear`, and at a repair. */
export const LOAD_EPOCH = 27;

/** Four words for the allocator. */
export const EXTENTS = 32;
/** Two words. */
export const EVICTIONS = 36;
/** How many keys have ever been put among the ghosts. It wraps. */
export const GHOST_CLOCK = 38;
/** A bit for each list of expiring entries that may have any. */
export const EXPIRY_MASK = 39;
/** The two queues of S3-FIFO. Each is the ends of a list, and then its `COUNT` and its `WORDS`. */
export const SMALL = 40;
export const MAIN = 44;
export const COUNT = 2;
export const WORDS = 3;
/** The ends of 32 lists. */
export const EXPIRY_LISTS = 48;
export const EXPIRY_CLASSES = 32;
/** How many entries there are. It is read with no lock, so unlike the queues' counts it never passes through other values. */
export const SIZE = 112;

/** Counts of hits and misses, two words each. Threads spread over several lines, so that readers seldom share one. */
export const TALLIES = 128;
/** Odd, since the ids of threads may all be even. */
export const TALLY_COUNT = 15;
export const TALLY_SIZE = 16;
export const HITS = 0;
export const MISSES = 2;

export const CACHE_HEADER = 368;

// A bucket of the index.

/** Its first entry, or 0. */
export const HEAD = 0;
/** Goes up after an entry has left the bucket, and before that entry's memory is freed. */
export const VERSION = 1;
/** The hash of the last key of this bucket that was evicted from the small queue, and the `GHOST_CLOCK` of then. */
export const GHOST = 2;
export const GHOST_TIME = 3;
export const BUCKET_SIZE = 4;

// An entry, after the allocator's header. Its key comes after these words, and its value after that.

/** The next entry in its bucket, or 0. */
export const CHAIN = 2;
export const HASH = 3;
/** Its key's shape, and above that the flags below. */
export const INFO = 4;
/** In words. */
export const VALUE_LENGTH = 5;
/** Two links, for its queue. */
export const QUEUE_LINKS = 6;
export const PLAIN_HEADER = 8;

// Only an entry that `EXPIRES` goes on with these. Both times take two words, and are on the monotonic clock.

export const EXPIRES_AT = 8;
/** The end of the time in which `fetch` may still give it, as stale. */
export const DISCARD_AT = 10;
export const EXPIRY_LINKS = 12;
export const EXPIRING_HEADER = 14;

export const SHAPE_MASK = 0xffff;
export const IS_NUMBER = 0x10000;
export const IN_MAIN = 0x20000;
export const EXPIRES = 0x40000;
/** Above the flags: which of the `EXPIRY_LISTS` it is in. */
export const CLASS_SHIFT = 19;
/** `EXPIRES`, and the list. */
export const LIFETIME_MASK = 0xfc0000;
