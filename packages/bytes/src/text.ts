import { tagOf, wrongType } from './arguments.ts';
import { formatDigits } from './radix.ts';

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

export function decode(view: Uint8Array, encoding: string): string {
  if (typeof encoding !== 'string') throw wrongType('The encoding', 'a string', encoding);
  if (view.length >= TOO_LONG) throw new RangeError(`${view.length} bytes do not fit in a string: convert a slice`);

  const name = encoding.toLowerCase();
  switch (name) {
    case 'utf-8':
    case 'utf8':
      utf8Decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
      return utf8Decoder.decode(decodable(view));
    case 'hex':
    case 'base64':
    case 'base64url':
      return formatDigits(view, name);
    case 'latin1':
    case 'binary':
      return decodeLatin1(view);
    default: {
      const decoder = new TextDecoder(name === 'utf16le' ? 'utf-16le' : name, { ignoreBOM: true });
      // In one call, some versions of Node read windows-1252 as Latin-1. As a stream, all read it rightly.
      return decoder.decode(decodable(view), { stream: true }) + decoder.decode();
    }
  }
}

/** A browser's TextDecoder refuses a view of shared or resizable memory. */
function decodable(view: Uint8Array): Uint8Array {
  return tagOf(view.buffer) === 'ArrayBuffer' && !(view.buffer as ArrayBuffer).resizable ? view : view.slice();
}

/** One code point for each byte, as Buffer has it. TextDecoder takes the name to mean windows-1252. */
function decodeLatin1(view: Uint8Array): string {
  let text = '';
  for (let i = 0; i < view.length; i += CHARACTERS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, view.subarray(i, i + CHARACTERS_PER_CALL));
  }
  return text;
}
