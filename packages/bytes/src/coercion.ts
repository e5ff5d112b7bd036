// What a Bytes gives to code that takes it for an array, a string or a number: its content, or an error.

import { warnOnce } from '@heddle/common/warn';

interface Run {
  readonly length: number;
  at(index: number): number | undefined;
  startsWith(text: string): boolean;
}

const ADVICE = 'use unsafeView() where bytes are wanted, toString(encoding) for text, or Bytes.compare for an order';

const isIndex = (key: string | symbol): key is string => typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key);

/**
 * The last link but one of a Bytes's prototype chain, which only a name that the class lacks gets as far as.
 * `Buffer.from` and `array.set` take whatever has a length for an array, and would read `undefined` as zeros.
 */
export const indexed: object = new Proxy(
  {},
  {
    get: (rest, key, run: Run) => (isIndex(key) ? run.at?.(+key) : Reflect.get(rest, key, run)),
    // It is not told whose index this is. The methods of arrays ask only about those below the length.
    has: (rest, key) => isIndex(key) || key in rest,
    set(rest, key, value, run) {
      if (isIndex(key)) throw new TypeError('Bytes cannot be changed: toUint8Array() gives a copy that can');
      return Reflect.set(rest, key, value, run);
    },
  },
);

/**
 * `Blob`, `Response` and `fetch` make a string of what they do not know, and send its UTF-8. That is the same bytes if
 * they are UTF-8 themselves. `Number` and `<` go by the same text. Joining with `+` decodes any bytes, as `toString` does.
 */
export function toPrimitive(this: Run, hint: string): string {
  const text = this.toString();
  // What cannot be decoded becomes U+FFFD, whose own bytes are not the ones that it stands for.
  if (hint !== 'default' && text.includes('\ufffd') && !this.startsWith(text)) {
    throw new TypeError(`These Bytes are not UTF-8: ${ADVICE}`);
  }
  // `buffer.fill(bytes)` writes zeros for such a text, and it asks in the same way as `a < b` does.
  if (hint === 'number' && Number.isNaN(+text))
    warnOnce('HEDDLE_BYTES_AS_NUMBER', `These Bytes are not a number: ${ADVICE}`);
  return text;
}
