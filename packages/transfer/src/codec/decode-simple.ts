import {
  ARRAY,
  asDouble,
  asWords,
  CONSTANT,
  CONSTANTS,
  DOUBLE,
  NARROW_STRING,
  SMALL_INTEGER,
  TAG_BITS,
  TAG_MASK,
  WIDE_STRING,
} from './format.ts';

/** Engines keep a string up to this long in one piece when it is built by `+`. */
const SHORT_STRING = 12;

/**
 * Keys met lately, with the words that spell them. Messages repeat their keys, and a string that has been a key before
 * is far quicker to use as one than a new string is.
 */
const CACHE_SIZE = 256;
const CACHED_WORDS = 8;
const cachedKeys: string[] = new Array(CACHE_SIZE).fill('');
const cachedWords = new Int32Array(CACHE_SIZE * CACHED_WORDS);

/** Where the next value starts. */
let at = 0;

export function decodeSimple(words: Int32Array, start: number): unknown {
  at = start;
  return read(words);
}

/** Long on purpose: V8 would compile a shorter one again inside each of its callers, in each thread. */
function read(words: Int32Array): unknown {
  const head = words[at++]!;
  const number = head >> TAG_BITS;
  switch (head & TAG_MASK) {
    case SMALL_INTEGER:
      return number;
    case CONSTANT:
      return CONSTANTS[number];
    case DOUBLE:
      asWords[0] = words[at++]!;
      asWords[1] = words[at++]!;
      return asDouble[0];
    case NARROW_STRING: {
      if (number > SHORT_STRING) return readString(words, number, 2);
      let text = '';
      for (let left = number; left > 0; left -= 4) {
        const word = words[at++]!;
        const a = word & 0xff;
        const b = (word >> 8) & 0xff;
        const c = (word >> 16) & 0xff;
        if (left === 1) text += String.fromCharCode(a);
        else if (left === 2) text += String.fromCharCode(a, b);
        else if (left === 3) text += String.fromCharCode(a, b, c);
        else text += String.fromCharCode(a, b, c, word >>> 24);
      }
      return text;
    }
    case WIDE_STRING:
      return readString(words, number, 1);
    case ARRAY: {
      const array: unknown[] = [];
      for (let i = 0; i < number; i++) array.push(read(words));
      return array;
    }
    default: {
      const object: Record<string, unknown> = {};
      for (let i = 0; i < number; i++) object[readKey(words)] = read(words);
      return object;
    }
  }
}

/** A word holds `2 ** shift` units. */
function readString(words: Int32Array, length: number, shift: number): string {
  const start = at;
  const last = (1 << shift) - 1;
  const bits = 32 >> shift;
  const mask = (1 << bits) - 1;
  at += (length + last) >> shift;
  const units = new Array<number>(length);
  for (let i = 0; i < length; i++) units[i] = (words[start + (i >> shift)]! >> (bits * (i & last))) & mask;
  return String.fromCharCode(...units);
}

function readKey(words: Int32Array): string {
  const start = at;
  const head = words[start]!;
  const size = 1 + (((head >> TAG_BITS) + 3) >> 2);
  if ((head & TAG_MASK) !== NARROW_STRING || size === 1 || size > CACHED_WORDS) return read(words) as string;

  const entry = Math.imul(words[start + 1]! + 31 * words[start + size - 1]! + head, 0x9e3779b1) >>> 24;
  const cached = entry * CACHED_WORDS;
  let same = 0;
  while (same < size && cachedWords[cached + same] === words[start + same]) same++;
  if (same === size) {
    at += size;
  } else {
    for (let i = 0; i < size; i++) cachedWords[cached + i] = words[start + i]!;
    cachedKeys[entry] = read(words) as string;
  }
  return cachedKeys[entry]!;
}
