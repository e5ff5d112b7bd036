// Hex and base64 differ only in their digits and in how many bits each stands for.

import { wrongType } from './arguments.ts';
import { NativeBuffer } from './host.ts';

export type Radix = 'hex' | 'base64' | 'base64url';

const LETTERS_AND_NUMERALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const DIGITS: Record<Radix, string> = {
  hex: '0123456789abcdef',
  base64: `${LETTERS_AND_NUMERALS}+/`,
  base64url: `${LETTERS_AND_NUMERALS}-_`,
};

/** The value of each ASCII character as a digit of any of the alphabets, or -1. */
function valuesOf(...alphabets: string[]): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const alphabet of alphabets) {
    for (let value = 0; value < alphabet.length; value++) values[alphabet.charCodeAt(value)] = value;
  }
  return values;
}

const HEX_VALUES = valuesOf(DIGITS.hex, DIGITS.hex.toUpperCase());
const BASE64_VALUES = valuesOf(DIGITS.base64, DIGITS.base64url);

const badText = (radix: Radix, position: number, reason: string): RangeError =>
  new RangeError(`Bad ${radix} at position ${position}: ${reason}`);

function parseDigits(radix: 'hex' | 'base64', text: string, count: number): Uint8Array {
  const values = radix === 'hex' ? HEX_VALUES : BASE64_VALUES;
  const width = radix === 'hex' ? 4 : 6;
  const bytes = new Uint8Array(Math.floor((count * width) / 8));
  let bits = 0;
  let held = 0;
  for (let i = 0, length = 0; i < count; i++) {
    const value = values[text.charCodeAt(i)] ?? -1;
    if (value < 0) throw badText(radix, i, `unexpected ${JSON.stringify(String.fromCodePoint(text.codePointAt(i)!))}`);
    bits = (bits << width) | value;
    held += width;
    if (held >= 8) {
      held -= 8;
      bytes[length++] = bits >> held;
    }
  }
  // An encoder leaves less than one digit over, and fills it with zeros. Anything else was cut short.
  if (held >= width || (bits & ((1 << held) - 1)) !== 0) throw badText(radix, count - 1, 'the text ends inside a byte');
  return bytes;
}

export function parseHex(text: string): Uint8Array {
  if (typeof text !== 'string') throw wrongType('Hex text', 'a string', text);
  return parseDigits('hex', text, text.length);
}

export function parseBase64(text: string): Uint8Array {
  if (typeof text !== 'string') throw wrongType('Base64 text', 'a string', text);
  let count = text.length;
  while (text[count - 1] === '=') count--;
  const bytes = parseDigits('base64', text, count);
  const padding = text.length - count;
  const needed = -count & 3;
  if (padding !== 0 && padding !== needed) throw badText('base64', count, `${padding} "=" where ${needed} belong`);
  return bytes;
}

export function formatDigits(view: Uint8Array, radix: Radix): string {
  if (NativeBuffer) return NativeBuffer.from(view.buffer, view.byteOffset, view.length).toString(radix);

  const digits = DIGITS[radix];
  const width = radix === 'hex' ? 4 : 6;
  const mask = digits.length - 1;
  const count = Math.ceil((view.length * 8) / width);
  const ascii = new Uint8Array(radix === 'base64' ? count + (-count & 3) : count).fill('='.charCodeAt(0), count);
  for (let i = 0, read = 0, bits = 0, held = 0; i < count; i++) {
    if (held < width) {
      bits = (bits << 8) | (view[read++] ?? 0);
      held += 8;
    }
    held -= width;
    ascii[i] = digits.charCodeAt((bits >> held) & mask);
  }
  return new TextDecoder().decode(ascii);
}
