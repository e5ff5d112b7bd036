// `assert.deepStrictEqual` reads own enumerable properties and nothing else, so it finds any two objects that have only
// private fields equal. Such an object therefore gets one property, its contents, which reads as `{ value }`.
//
// The value must be made on demand. But defining a getter on each instance costs several times as much as a small object
// does, so the contents are a proxy that defines the getter when somebody first looks. Structured clone refuses proxies,
// which suits us: posting such an object fails instead of sending `{}`.

class Contents<T> {
  #source: T | undefined;

  constructor(source: T) {
    this.#source = source;
  }

  static reveal<T>(contents: Contents<T>, read: (source: T) => unknown): Contents<T> {
    const source = contents.#source;
    if (source === undefined) return contents;
    contents.#source = undefined;
    return Object.defineProperty(contents, 'value', { enumerable: true, get: () => read(source) });
  }
}

/** Gives the function that makes an object's contents. `read` works out their value, at each look. */
export function lazyContents<T>(read: (source: T) => unknown): (source: T) => object {
  const revealFirst: ProxyHandler<Contents<T>> = {
    get: (contents, key) => Reflect.get(Contents.reveal(contents, read), key),
    getOwnPropertyDescriptor: (contents, key) => Reflect.getOwnPropertyDescriptor(Contents.reveal(contents, read), key),
    ownKeys: (contents) => Reflect.ownKeys(Contents.reveal(contents, read)),
    preventExtensions: (contents) => Reflect.preventExtensions(Contents.reveal(contents, read)),
  };
  return (source) => new Proxy(new Contents(source), revealFirst);
}
