// The words of an extent. A file with no imports has its numbers compiled into the code that uses them.

/** Words in a block, which is one cache line. */
export const BLOCK = 16;

// An extent's header. An extent is named by its position, so 0 can mean none.
export const NEXT = 0;
/** Its size in words. The lowest bit is `FLAG`. */
export const SIZE = 1;
export const EXTENT_HEADER = 2;

/** A bit that is clear in a new extent, for its user to set. It must be clear again when the extent is freed. */
export const FLAG = 1;

// The allocator's own words.
/** The first extent of the free list, or 0. */
export const FREE_FIRST = 0;
/** The end of the free list, unless that is empty. */
export const FREE_LAST = 1;
/** The size in words of all the extents in the free list. */
export const FREE_WORDS = 2;
/** How many words the extents tile. */
export const TILED = 3;
