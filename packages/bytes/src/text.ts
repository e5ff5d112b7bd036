import { tagOf, wrongType } from './arguments.ts';
import { NativeBuffer } from './host.ts';
import { formatDigits, parseBase64, parseHex } from './radix.ts';

/** No string holds this many bytes' worth of text, and some decoders abort the process instead of saying so. */
const TOO_LONG = 2 ** 31;

/** Few enough to pass as the arguments of one call. */
const CHARACTERS_PER_CALL = 8192;

let encoder: InstanceType<typeof TextEncoder> | undefined;
let utf8Decoder: InstanceType<typeof TextDecoder> | undefined;

export function encodeUtf8(text: string): Uint8Array {
  // Short ASCII, the usual needle or key, is not worth a native call.
  if (text.length <= 64) {
    const ascii = new Uint8Array(text.length);
    let seen = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      ascii[i] = code;
      seen |= code;
    }
    if (seen < 0x80) return ascii;
  }
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

/** The one name of each of Buffer's encodings. Any other is left as it is, in lower case. */
export function nameOf(encoding: unknown): string {
  if (typeof encoding !== 'string') throw wrongType('The encoding', 'a string', encoding);
  const name = encoding.toLowerCase();
  return name === 'utf-8' ? 'utf8' : name === 'binary' ? 'latin1' : /^(utf-16le|ucs-?2)$/.test(name) ? 'utf16le' : name;
}

/** Whether `encode` takes this result of `nameOf`. */
export const isEncoding = (name: string): boolean => /^(utf8|utf16le|latin1|ascii|hex|base64|base64url)?$/.test(name);

/** As `Buffer.from`, but hex and base64 must be sound. */
export function encode(text: string, encoding: unknown): Uint8Array {
  if (encoding === 'utf8') return encodeUtf8(text);
  const name = nameOf(encoding);
  switch (name) {
    case '':
    case 'utf8':
      return encodeUtf8(text);
    case 'hex':
      return parseHex(text);
    case 'base64':
    case 'base64url':
      return parseBase64(text);
    case 'ascii':
    case 'latin1':
      return encodeUnits(text, 1);
    case 'utf16le':
      return encodeUnits(text, 2);
    default:
      throw new TypeError(`Cannot encode as "${encoding}": use utf8, utf16le, latin1, ascii, hex, base64 or base64url`);
  }
}

export function decode(view: Uint8Array, encoding: string): string {
  const name = nameOf(encoding);
  if (view.length >= TOO_LONG) throw new RangeError(`${view.length} bytes do not fit in a string: convert a slice`);

  switch (name) {
    case 'utf8':
      utf8Decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
      return utf8Decoder.decode(decodable(view));
    case 'hex':
    case 'base64':
    case 'base64url':
      return formatDigits(view, name);
    case 'ascii':
    case 'latin1':
    case 'utf16le':
      return NativeBuffer?.from(view.buffer, view.byteOffset, view.length).toString(name) ?? decodeUnits(view, name);
    default: {
      const decoder = new TextDecoder(name, { ignoreBOM: true });
      // In one call, some versions of Node read windows-1252 as Latin-1. As a stream, all read it rightly.
      return decoder.decode(decodable(view), { stream: true }) + decoder.decode();
    }
  }
}

/** A browser's TextDecoder refuses a view of shared or resizable memory. */
function decodable(view: Uint8Array): Uint8Array {
  return tagOf(view.buffer) === 'ArrayBuffer' && !(view.buffer as ArrayBuffer).resizable ? view : view.slice();
}

/** The low `width` bytes of each code unit, the lowest first. */
function encodeUnits(text: string, width: number): Uint8Array {
  const bytes = new Uint8Array(text.length * width);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i / width) >> (8 * (i % width));
  return bytes;
}

/**
 * A code unit for each byte or pair of bytes, as Buffer has it. TextDecoder takes `latin1` and `ascii` to mean
 * windows-1252, and replaces a lone surrogate.
 */
function decodeUnits(view: Uint8Array, name: string): string {
  let units: Uint8Array | Uint16Array = name === 'ascii' ? view.map((byte) => byte & 0x7f) : view;
  if (name === 'utf16le')
    units = new Uint16Array(view.length >> 1).map((_, i) => view[2 * i]! | (view[2 * i + 1]! << 8));
  let text = '';
  for (let i = 0; i < units.length; i += CHARACTERS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(i, i + CHARACTERS_PER_CALL));
  }
  return text;
}
