// The words of a map. Every position counts words from the start of its buffer, so the memory holds no address.
// A file with no imports has its numbers compiled into the code that uses them.

// The header, after the lock's words. The first line is all that readers look at.

/** The root node, or 0 while the map is empty. Storing it is what commits a change. */
export const ROOT = 16;
/** Goes up before memory that readers could reach is freed: see `Space`. */
export const EPOCH = 17;
export const MAX_BYTES = 18;

/** Two words: the stamp of the newest draft or savepoint. */
export const LAST_STAMP = 32;
/** The words of the records that were retired in this epoch. */
export const RETIRED_WORDS = 34;
/** Four words for each allocator. */
export const NODE_EXTENTS = 36;
export const RECORD_EXTENTS = 40;

/** Two lists of what has been retired, for the even and the odd epochs. Each starts with its length. */
export const RETIRED = 48;
export const RETIRED_SIZE = 256;
export const MAP_HEADER = 560;

/** Of a node or a record, after the allocator's header. Two words: the draft or savepoint that made it. */
export const STAMP = 2;

// A node.

export const COUNT = 4;
/** 0 for a leaf. */
export const HEIGHT = 5;
/** Only in the root: how many keys the map has, and of what kind. */
export const TOTAL = 6;
export const KIND = 7;
export const ENTRIES = 8;
export const NODE_SIZE = 128;

export const MOST_ENTRIES = 30;
/** A delete that leaves a node with fewer joins it with a neighbour, or shares their entries out. */
export const FEWEST_ENTRIES = 14;
/** Far more levels than the largest map can have. One less than a power of two. */
export const HIGHEST = 15;

// An entry of a node. In a leaf it stands for one key, and above that for the smallest key under its child.

/** The first two words of the key, which settle most comparisons. */
export const HIGH = 0;
export const LOW = 1;
export const RECORD = 2;
export const CHILD = 3;
export const ENTRY_SIZE = 4;

// A record: a key, and after it its value. It never changes.

/** In bytes. */
export const KEY_SIZE = 4;
/** In words. */
export const VALUE_LENGTH = 5;
export const KEY = 6;
