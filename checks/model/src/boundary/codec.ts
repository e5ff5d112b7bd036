// The value of a `Once` is one integer, in one word. That of a cache is an array of them, after its length.
import { sourceOf } from '@heddle/common/copy';

export function encodeToStore(value: number | number[]): object {
  const words = Int32Array.from(typeof value === 'number' ? [value] : [value.length, ...value]);
  const source = sourceOf(words);
  return { ...source, size: words.byteLength, keep: () => source };
}

export function readBufferFor(length: number): object {
  const words = new Int32Array(length);
  return { words, decode: () => [...words.subarray(1, 1 + words[0]!)] };
}

export const CODEC_VERSION = 1;

export const decodeStored = (words: { get(index: number): number }, at: number): number => words.get(at);
