import { NativeBuffer } from './host.ts';

/** Up to this many bytes, a loop in JavaScript ends before a native call would have begun. */
export const SHORT = 32;

/** Buffer's `indexOf` answers in 32 signed bits. */
const NATIVE_REACH = 2 ** 31 - 1;

/** Buffer's search keeps tables for 250 bytes of a needle. For a longer one, its time can be the product of the lengths. */
const NATIVE_NEEDLE = 250;

/** The difference between the first two bytes that differ among `count`, or 0. */
export function compareRuns(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, count: number): number {
  for (let i = 0; i < count; i++) {
    const difference = a[aStart + i]! - b[bStart + i]!;
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Orders two long views by their unsigned bytes, a prefix first. */
export function compareViews(a: Uint8Array, b: Uint8Array): number {
  if (NativeBuffer) return NativeBuffer.compare(a, b);
  return compareRuns(a, 0, b, 0, Math.min(a.length, b.length)) || a.length - b.length;
}

/** Where a byte, or a run that is not empty, first occurs in a view at or after `from`; else -1. */
export function findInView(view: Uint8Array, needle: number | Uint8Array, from: number): number {
  const isNumber = typeof needle === 'number';
  if (!NativeBuffer || view.length > NATIVE_REACH)
    return isNumber ? view.indexOf(needle, from) : findRun(view, needle, from);
  if (isNumber || needle.length <= NATIVE_NEEDLE) return NativeBuffer.prototype.indexOf.call(view, needle, from);
  return findRun(view, needle, from, needle.subarray(0, NATIVE_NEEDLE));
}

/**
 * Knuth, Morris and Pratt's search, which takes linear time on any input. Given the needle's `head`, it has Buffer skip to
 * the next one of those whenever nothing is matched.
 */
function findRun(view: Uint8Array, needle: Uint8Array, from: number, head?: Uint8Array): number {
  // After `i + 1` matched bytes and a mismatch, the last `borders[i]` of them still begin the needle.
  const borders = new Uint32Array(needle.length);
  const extend = (matched: number, byte: number): number => {
    while (matched > 0 && needle[matched] !== byte) matched = borders[matched - 1]!;
    return needle[matched] === byte ? matched + 1 : 0;
  };
  for (let i = 1; i < needle.length; i++) borders[i] = extend(borders[i - 1]!, needle[i]!);

  for (let i = from, matched = 0; i < view.length; i++) {
    if (head && matched === 0) i = findInView(view, head, i);
    if (i < 0) break;
    matched = extend(matched, view[i]!);
    if (matched === needle.length) return i + 1 - matched;
  }
  return -1;
}
