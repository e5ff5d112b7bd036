// What `Bytes.from` makes of its arguments, which are those of `Buffer.from`.

import { checkCount, ignore, wrongType } from './arguments.ts';
import { copyOfNumbers, isBuffer, viewOf } from './memory.ts';
import { encode } from './text.ts';

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';

const numberIn = (name: string, value: unknown): number | undefined =>
  typeof value === 'number' ? value : ignore(name, 'a number', value);

/** The source's bytes in new memory. `how` is a string's encoding, or an offset into a buffer. */
export function copyOf(source: unknown, how?: unknown, length?: unknown): Uint8Array {
  if (typeof source === 'string') return encode(source, typeof how === 'string' ? how : 'utf8');
  // A stream names an encoding for its chunks even when they are not text.
  const offset = typeof how === 'string' && /^(utf-?8|buffer)$/i.test(how) ? undefined : (how ?? undefined);
  if (typeof offset === 'string') throw wrongType('With an encoding, the source', 'a string', source);
  const isView = ArrayBuffer.isView(source);
  if (!isView && isBuffer(source)) {
    const view = viewOf(source);
    const start = checkCount('byteOffset', numberIn('byteOffset', offset) ?? 0, view.length);
    const rest = view.length - start;
    return view.slice(start, start + checkCount('length', numberIn('length', length) ?? rest, rest));
  }
  ignore('an offset, a length or a function', 'applied to the source first', offset ?? length);
  if (isView) return viewOf(source).slice();
  if (isIterable(source)) return copyOfNumbers(source);
  throw wrongType('The source', 'a string, an ArrayBuffer, a view or an iterable of numbers', source);
}
