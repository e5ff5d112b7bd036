// A value as bytes. Each starts with a tag. A count or a position is an unsigned integer, seven bits to a byte.
// After a value come the positions of its `ENCODED` objects, if it has any, in the order in which to decode them.
// Other processes and releases read it from opened memory, so a change to it must raise `VERSION`.

export const UNDEFINED = 0;
export const NULL = 1;
export const FALSE = 2;
export const TRUE = 3;
/** A count follows, with the sign in its lowest bit. */
export const INTEGER = 4;
/** Eight bytes follow. */
export const DOUBLE = 5;
/** A length follows, then one byte for each character. */
export const LATIN1 = 6;
/** A length follows, then two bytes for each code unit. */
export const UTF16 = 7;
/** A string of hex digits follows, after `TRUE` if it is negative and `FALSE` if not. */
export const BIGINT = 8;
/** Properties follow. */
export const OBJECT = 9;
/** Its length follows, and a count of leading elements, then those, then the rest as properties. */
export const ARRAY = 10;
/** The position follows of an object that has been met before. */
export const REPEAT = 11;
/**
 * A length follows, then the bytes of a new `ArrayBuffer`. If they are not `SHORT`, a count and that much padding come
 * first: the runtime copies shared memory seven times as fast from a multiple of eight.
 */
export const RAW = 12;
/** A position in the list of attachments follows. */
export const ATTACHMENT = 13;
/** What the next object holds comes after the whole value. So nesting has no limit, though the code recurses. */
export const LATER = 14;
/** This plus a row's position in the table. A count of parts follows, then those; then the same for any contents. */
export const FIRST_ROW = 16;

// A property is a key and a value. The key is one of these, followed by a string, or else a position among those kept.
export const END = 0;
export const PASSING_KEY = 1;
export const KEPT_KEY = 2;
/** A name that `Object.prototype` has, so that assigning to it may not make a property. */
export const INHERITED_KEY = 3;
export const FIRST_KEPT = 4;

/** Up to this many characters or bytes, a loop is quicker than a call into the runtime. */
export const SHORT = 40;

/** A thread keeps the buffers that it encodes and decodes in for the next value, unless they have grown past this size. */
export const MOST_KEPT_BYTES = 2 * 2 ** 20;

/** Processes share stored values only if they agree on this. Raise it with any change to these numbers or to the table's rows. */
export const VERSION = 1;
