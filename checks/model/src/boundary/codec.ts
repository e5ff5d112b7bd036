// The value of a `Once` is one integer, in one word.

export const encodeToStore = (value: number): object => ({
  length: 1,
  copyTo: (target: Int32Array, to: number) => target.set(Int32Array.of(value), to),
});

export const CODEC_VERSION = 1;

export const decodeStored = (words: { get(index: number): number }, at: number): number => words.get(at);
