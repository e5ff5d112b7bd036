/** Up to this many words, a loop copies sooner than the runtime does. */
const SHORT = 48;

/** Words that can be copied out a part at a time, such as an encoded value. */
export interface WordSource {
  readonly length: number;
  copyTo(target: Int32Array, to: number, from: number, count: number): void;
}

export function copyWords(source: Int32Array, from: number, target: Int32Array, to: number, count: number): void {
  if (count > SHORT) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i]!;
}

export const sourceOf = (words: Int32Array): WordSource => ({
  length: words.length,
  copyTo: (target, to, from, count) => copyWords(words, from, target, to, count),
});
