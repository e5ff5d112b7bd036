// `assert.deepStrictEqual` reads own enumerable properties and nothing else, so it finds any two objects that have only
// private fields equal. Each Bytes therefore has one such property, `contents`, which reads as `{ value }`.
//
// The value must be made on demand, or a slice would cost a copy. But defining a getter on each instance costs several
// times as much as the rest of a slice, so `contents` is a proxy that defines the getter when somebody first looks.
// Structured clone refuses proxies, which suits us: posting a Bytes without its handle fails instead of sending `{}`.

interface Source {
  readonly length: number;
  toHex(): string;
  toUint8Array(): Uint8Array;
}

/** Hex reads best in a failed assertion. Past this size nobody reads it, and it may not fit in a string. */
const MAX_HEX_BYTES = 2 ** 20;

class Contents {
  #source: Source | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  static reveal(contents: Contents): Contents {
    const source = contents.#source;
    if (source === undefined) return contents;
    contents.#source = undefined;
    const get = () => (source.length <= MAX_HEX_BYTES ? source.toHex() : source.toUint8Array());
    return Object.defineProperty(contents, 'value', { enumerable: true, get });
  }
}

const revealFirst: ProxyHandler<Contents> = {
  get: (contents, key) => Reflect.get(Contents.reveal(contents), key),
  getOwnPropertyDescriptor: (contents, key) => Reflect.getOwnPropertyDescriptor(Contents.reveal(contents), key),
  ownKeys: (contents) => Reflect.ownKeys(Contents.reveal(contents)),
  preventExtensions: (contents) => Reflect.preventExtensions(Contents.reveal(contents)),
};

export const lazyContents = (source: Source): object => new Proxy(new Contents(source), revealFirst);
