// Hex and base64 differ only in their digits and in how many bits each stands for.

import { checkOptions, ignore, wrongType } from './arguments.ts';
import { NativeBuffer } from './host.ts';

export type Radix = 'hex' | 'base64' | 'base64url';

/** Options of `bytes.toBase64`, as for `Uint8Array`'s. */
export interface ToBase64Options {
  /** `'base64url'` writes `-` and `_` in place of `+` and `/`. The default is `'base64'`. */
  alphabet?: 'base64' | 'base64url' | undefined;
  /** Leaves out the final `=` signs. */
  omitPadding?: boolean | undefined;
}

/** Options of `Bytes.fromBase64`. Of those of `Uint8Array.fromBase64`, it ignores `lastChunkHandling`, with a warning. */
export interface FromBase64Options {
  /** Takes only this alphabet. By default, both are taken. */
  alphabet?: 'base64' | 'base64url' | undefined;
}

const LETTERS_AND_NUMERALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const DIGITS: Record<Radix, string> = {
  hex: '0123456789abcdef',
  base64: `${LETTERS_AND_NUMERALS}+/`,
  base64url: `${LETTERS_AND_NUMERALS}-_`,
};

const FOREIGN = -1;
const SKIPPED = -2;
const PADDING = -3;

/** The value of each ASCII character as a digit of any of the alphabets, or what else it is. */
function valuesOf(...alphabets: string[]): Int8Array {
  const values = new Int8Array(128).fill(FOREIGN);
  for (const alphabet of alphabets) {
    for (let value = 0; value < alphabet.length; value++) values[alphabet.charCodeAt(value)] = value;
  }
  return values;
}

function base64ValuesOf(...alphabets: string[]): Int8Array {
  const values = valuesOf(...alphabets);
  for (const space of ' \t\n\f\r') values[space.charCodeAt(0)] = SKIPPED;
  values['='.charCodeAt(0)] = PADDING;
  return values;
}

const HEX_VALUES = valuesOf(DIGITS.hex, DIGITS.hex.toUpperCase());
const BASE64_VALUES = base64ValuesOf(DIGITS.base64, DIGITS.base64url);

const badText = (radix: Radix, position: number, reason: string): RangeError =>
  new RangeError(`Bad ${radix} at position ${position}: ${reason}`);

/** Reads the text up to `end`. */
function parseDigits(radix: 'hex' | 'base64', values: Int8Array, text: string, end: number): Uint8Array {
  const width = radix === 'hex' ? 4 : 6;
  const bytes = new Uint8Array(Math.floor((end * width) / 8));
  let bits = 0;
  let held = 0;
  let length = 0;
  for (let i = 0; i < end; i++) {
    const value = values[text.charCodeAt(i)] ?? FOREIGN;
    if (value < 0) {
      if (value === SKIPPED) continue;
      throw badText(radix, i, `unexpected ${JSON.stringify(String.fromCodePoint(text.codePointAt(i)!))}`);
    }
    bits = (bits << width) | value;
    held += width;
    if (held >= 8) {
      held -= 8;
      bytes[length++] = bits >> held;
    }
  }
  // An encoder leaves less than one digit over, and fills it with zeros. Anything else was cut short.
  if (held >= width || (bits & ((1 << held) - 1)) !== 0) throw badText(radix, end - 1, 'the text ends inside a byte');
  return length < bytes.length ? bytes.slice(0, length) : bytes;
}

export function parseHex(text: string): Uint8Array {
  if (typeof text !== 'string') throw wrongType('Hex text', 'a string', text);
  return parseDigits('hex', HEX_VALUES, text, text.length);
}

export function parseBase64(text: string, options: FromBase64Options = {}): Uint8Array {
  if (typeof text !== 'string') throw wrongType('Base64 text', 'a string', text);
  const alphabet = alphabetIn(options, ['alphabet']);
  const values = alphabet ? base64ValuesOf(DIGITS[alphabet]) : BASE64_VALUES;

  let end = text.length;
  let padding = 0;
  for (; values[text.charCodeAt(end - 1)]! <= SKIPPED; end--) if (text[end - 1] === '=') padding++;
  const bytes = parseDigits('base64', values, text, end);
  const needed = 2 - ((bytes.length + 2) % 3);
  if (padding !== 0 && padding !== needed) throw badText('base64', end, `${padding} "=" where ${needed} belong`);
  return bytes;
}

export function formatBase64(run: { toString(radix: Radix): string }, options: ToBase64Options): string {
  // As for Buffer, the first alphabet comes padded and the second does not.
  const text = run.toString(alphabetIn(options, ['alphabet', 'omitPadding']) ?? 'base64');
  return options.omitPadding ? text.replace(/==?$/, '') : text + '='.repeat(-text.length & 3);
}

function alphabetIn(options: FromBase64Options, known: string[]): Radix | undefined {
  checkOptions(options, known);
  const { alphabet } = options;
  if (alphabet === undefined || alphabet === 'base64' || alphabet === 'base64url') return alphabet;
  return ignore('alphabet', '"base64" or "base64url"', alphabet);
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
