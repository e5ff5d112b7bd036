// Values as 32-bit words, for shared memory. A value starts with a word that has a tag in its low bits and a number above.

export const TAG_BITS = 4;
export const TAG_MASK = 15;

/** The number indexes `CONSTANTS`. */
export const CONSTANT = 0;
/** The number is the value. */
export const SMALL_INTEGER = 1;
/** Two words follow. */
export const DOUBLE = 2;
/** That many characters follow, four in a word. */
export const NARROW_STRING = 3;
/** That many UTF-16 code units follow, two in a word. */
export const WIDE_STRING = 4;
/** That many values follow. */
export const ARRAY = 5;
/** That many keys follow, each with its value. */
export const OBJECT = 6;
/** A word with a byte count follows, then an envelope in those bytes, as the runtime serializes it. */
export const SERIALIZED = 7;

export const CONSTANTS = [undefined, null, false, true] as const;

/** One number, seen both ways. */
export const asDouble: Float64Array = new Float64Array(1);
export const asWords: Int32Array = new Int32Array(asDouble.buffer);
