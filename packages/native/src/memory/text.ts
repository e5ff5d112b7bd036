// Text in the heap: a word for the length, then UTF-16 code units.
import { heapView } from './heap.ts';

const units = new Uint16Array(heapView.buffer);

/** As many arguments as any stack has room for. */
const PIECE = 4096;

export const wordsFor = (length: number): number => 1 + Math.ceil(length / 2);

/** Cuts `text` to fit `room` words. */
export function writeText(at: number, room: number, text: string): void {
  const length = Math.min(text.length, 2 * (room - 1));
  for (let i = 0; i < length; i++) units[2 * (at + 1) + i] = text.charCodeAt(i);
  Atomics.store(heapView, at, length);
}

/** `room` bounds a text whose words another thread may be overwriting with something else. */
export function readText(at: number, room = Infinity): string {
  const start = 2 * (at + 1);
  const end = start + Math.min(Atomics.load(heapView, at), 2 * room);
  let text = '';
  for (let from = start; from < end; from += PIECE) {
    text += String.fromCharCode(...units.subarray(from, Math.min(end, from + PIECE)));
  }
  return text;
}
