// The fast path: small trees of plain objects, arrays and primitives. It takes only what it can give back exactly as
// structured clone would, and leaves all else to the runtime's serializer, whose set-up costs more than all of this.
import { node } from '@heddle/native/internal';
import {
  ARRAY,
  asDouble,
  asWords,
  CONSTANT,
  DOUBLE,
  NARROW_STRING,
  OBJECT,
  SMALL_INTEGER,
  TAG_BITS,
  WIDE_STRING,
} from './format.ts';

const ROOM = 1024;
const LONGEST_STRING = 512;
const MOST_OBJECTS = 48;
const NOT_SIMPLE = -1;

const isProxy = node?.getBuiltinModule('node:util').types.isProxy;

/** `length` words of `words`, which the next encoding may overwrite. */
export interface Encoded {
  readonly words: Int32Array;
  length: number;
}

// With a margin, so that a value need check for room only once.
const out = new Int32Array(ROOM + LONGEST_STRING);
const result: Encoded = { words: out, length: 0 };
/** An object that is met twice must arrive as one, which this format cannot say. */
const seen: unknown[] = new Array(MOST_OBJECTS).fill(undefined);
let seenCount = 0;
/** A getter in the value may encode another. */
let busy = false;

/** Keys written lately, by their place in the message, with their words. `__proto__` is never written, so it marks none. */
const RECENT_KEYS = 64;
const RECENT_WORDS = 8;
const LONGEST_RECENT_KEY = 2 * (RECENT_WORDS - 1);
const recentKeys: string[] = new Array(RECENT_KEYS).fill('__proto__');
const recentSizes = new Int32Array(RECENT_KEYS);
const recentWords = new Int32Array(RECENT_KEYS * RECENT_WORDS);

/** `undefined` unless the value is simple. */
export function encodeSimple(value: unknown): Encoded | undefined {
  if (busy) return undefined;
  busy = true;
  try {
    result.length = write(value, 0);
    return result.length === NOT_SIMPLE ? undefined : result;
  } finally {
    busy = false;
    while (seenCount > 0) seen[--seenCount] = undefined;
  }
}

/** Each writer gives the position after what it wrote, or `NOT_SIMPLE`. */
function write(value: unknown, at: number): number {
  if (at === NOT_SIMPLE || at > ROOM) return NOT_SIMPLE;
  if (typeof value === 'number') return writeNumber(value, at);
  if (typeof value === 'string') return writeString(value, at);
  if (typeof value === 'object' && value !== null) return writeContainer(value, at);
  const index = value === undefined ? 0 : value === null ? 1 : value === false ? 2 : value === true ? 3 : NOT_SIMPLE;
  out[at] = (index << TAG_BITS) | CONSTANT;
  return index === NOT_SIMPLE ? NOT_SIMPLE : at + 1;
}

function writeNumber(value: number, at: number): number {
  if ((value << TAG_BITS) >> TAG_BITS === value && !Object.is(value, -0)) {
    out[at] = (value << TAG_BITS) | SMALL_INTEGER;
    return at + 1;
  }
  asDouble[0] = value;
  out[at] = DOUBLE;
  out[at + 1] = asWords[0]!;
  out[at + 2] = asWords[1]!;
  return at + 3;
}

function writeString(text: string, start: number): number {
  const { length } = text;
  if (length > LONGEST_STRING) return NOT_SIMPLE;
  let at = start;
  let word = 0;
  for (let i = 0; i < length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0xff) return writeWideString(text, start);
    word |= unit << (8 * (i & 3));
    if ((i & 3) === 3) {
      out[++at] = word;
      word = 0;
    }
  }
  if (length & 3) out[++at] = word;
  out[start] = (length << TAG_BITS) | NARROW_STRING;
  return at + 1;
}

/** Messages tend to have the same key in the same place, and its words are quicker to copy than to spell again. */
function writeKey(key: string, start: number): number {
  if (key.length > LONGEST_RECENT_KEY) return writeString(key, start);
  const entry = start % RECENT_KEYS;
  const recent = entry * RECENT_WORDS;
  if (recentKeys[entry] === key) {
    const size = recentSizes[entry]!;
    for (let i = 0; i < size; i++) out[start + i] = recentWords[recent + i]!;
    return start + size;
  }
  const end = writeString(key, start);
  for (let i = start; i < end; i++) recentWords[recent + i - start] = out[i]!;
  recentKeys[entry] = key;
  recentSizes[entry] = end - start;
  return end;
}

function writeWideString(text: string, start: number): number {
  let at = start;
  out[at++] = (text.length << TAG_BITS) | WIDE_STRING;
  for (let i = 0; i < text.length; i += 2) out[at++] = text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16);
  return at;
}

function writeContainer(value: object, start: number): number {
  if (seenCount === MOST_OBJECTS || isProxy?.(value)) return NOT_SIMPLE;
  for (let i = 0; i < seenCount; i++) if (seen[i] === value) return NOT_SIMPLE;
  seen[seenCount++] = value;

  const prototype = Object.getPrototypeOf(value);
  if (prototype === Array.prototype && Array.isArray(value)) return writeArray(value, start);
  if (prototype !== Object.prototype) return NOT_SIMPLE;

  let count = 0;
  let at = start + 1;
  // Unlike `Object.keys`, this loop makes no array, and lets the engine read each value by its position.
  for (const key in value) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in such a loop V8 gets this form for free, and not `hasOwn`.
    if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
    if (key === '__proto__' || at > ROOM) return NOT_SIMPLE;
    at = writeKey(key, at);
    at = write((value as Record<string, unknown>)[key], at);
    if (at === NOT_SIMPLE) return NOT_SIMPLE;
    count++;
  }
  out[start] = (count << TAG_BITS) | OBJECT;
  return at;
}

function writeArray(array: unknown[], start: number): number {
  const { length } = array;
  // With no holes, a count of keys that equals the length means no named properties either.
  if (length > ROOM || Object.keys(array).length !== length) return NOT_SIMPLE;
  out[start] = (length << TAG_BITS) | ARRAY;
  let at = start + 1;
  for (let i = 0; i < length && at !== NOT_SIMPLE; i++) at = i in array ? write(array[i], at) : NOT_SIMPLE;
  return at;
}
