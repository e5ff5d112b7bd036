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

  const keys = Object.keys(value);
  out[start] = (keys.length << TAG_BITS) | OBJECT;
  let at = start + 1;
  for (let i = 0; i < keys.length && at !== NOT_SIMPLE; i++) {
    const key = keys[i]!;
    if (key === '__proto__') return NOT_SIMPLE;
    at = write((value as Record<string, unknown>)[key], write(key, at));
  }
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
