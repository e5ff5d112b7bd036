// Walking and copying the containers that structured clone would look into. Nothing here recurses.

export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const isError = (value: object): value is Error => value instanceof Error || tagOf(value) === 'Error';

const isMap = (value: object): value is Map<unknown, unknown> => value instanceof Map || tagOf(value) === 'Map';
const isSet = (value: object): value is Set<unknown> => value instanceof Set || tagOf(value) === 'Set';

/** What structured clone copies or refuses as a whole, whatever properties it has. */
const WHOLE =
  /^(Date|RegExp|(Shared)?ArrayBuffer|String|Number|Boolean|BigInt|Symbol|Promise|Weak.*|MessagePort|EventTarget|Blob|File|.*Stream|CryptoKey|KeyObject|WebAssembly\..*)$/;

function isContainer(value: object): boolean {
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return true;
  return !ArrayBuffer.isView(value) && !WHOLE.test(tagOf(value));
}

/** An error's own fields, hidden ones too; anything else's enumerable ones. */
const keysOf = (value: object): string[] => (isError(value) ? Object.getOwnPropertyNames(value) : Object.keys(value));

/** Calls `visit` with each value that `container` holds, and the key or position that it has there. */
export function eachChild(container: object, visit: (child: unknown, key: unknown) => void): void {
  if (!isContainer(container)) return;
  if (isMap(container)) {
    for (const [key, child] of container) {
      visit(key, KEY);
      visit(child, key);
    }
  } else if (isSet(container)) {
    let position = 0;
    for (const child of container) visit(child, position++);
  } else {
    let dense = 0;
    if (Array.isArray(container)) {
      // By index while it has no holes: `Object.keys` would make a string for each.
      for (; dense < container.length && dense in container; dense++) visit(container[dense], dense);
      if (dense === container.length && dense > FEW_ELEMENTS) return;
    }
    for (const key of keysOf(container).slice(dense)) visit((container as Record<string, unknown>)[key], key);
  }
}

/** Named properties of a full array that is longer than this are cloned, but not searched. */
const FEW_ELEMENTS = 1024;
const KEY = Symbol('a key');

/** How a program would reach `child` from `container`. */
export function stepTo(container: object, child: unknown): string {
  let step = '';
  eachChild(container, (candidate, key) => {
    if (step || !Object.is(candidate, child)) return;
    const literal = typeof key === 'string' ? JSON.stringify(key) : isObject(key) ? '…' : String(key);
    if (isMap(container)) step = key === KEY ? '.keys()[…]' : `.get(${literal})`;
    else if (isSet(container)) step = `.values()[${literal}]`;
    else step = typeof key === 'string' && /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${literal}]`;
  });
  return step;
}

/** What a copy has in the place of an object, and where its children, if it is to have any, come from. */
export interface Substitute {
  readonly value: unknown;
  readonly childrenOf?: object;
}

/**
 * Copies `root` with some values swapped, keeping cycles and repeats. What holds no objects is shared, not copied.
 * `swap` sees each object, function and symbol once, and gives `undefined` for those that it leaves alone.
 */
export function rebuild(root: unknown, swap: (value: object) => Substitute | undefined): unknown {
  const copies = new Map<unknown, unknown>();
  const unfilled: [copy: object, original: object][] = [];

  function copyOf(value: unknown): unknown {
    if (!hasIdentity(value)) return value;
    if (!copies.has(value)) {
      const { value: copy, childrenOf } = swap(value as object) ?? emptyLike(value as object);
      copies.set(value, copy);
      if (childrenOf) unfilled.push([copy as object, childrenOf]);
    }
    return copies.get(value);
  }

  const result = copyOf(root);
  for (const [copy, original] of unfilled) {
    if (isMap(copy)) for (const [key, child] of original as typeof copy) copy.set(copyOf(key), copyOf(child));
    else if (isSet(copy)) for (const child of original as typeof copy) copy.add(copyOf(child));
    else for (const key of keysOf(original)) define(copy, key, copyOf((original as Record<string, unknown>)[key]));
  }
  return result;
}

const hasIdentity = (value: unknown): boolean =>
  isObject(value) || typeof value === 'function' || typeof value === 'symbol';

function emptyLike(original: object): Substitute {
  let flat = true;
  if (isObject(original)) {
    eachChild(original, (child) => {
      flat &&= !hasIdentity(child);
    });
  }
  if (flat) return { value: original };
  if (Array.isArray(original)) return { value: new Array(original.length), childrenOf: original };
  return { value: isMap(original) ? new Map() : isSet(original) ? new Set() : {}, childrenOf: original };
}

/** Assignment, except that `__proto__` is a key like any other and a property that is there keeps its attributes. */
function define(target: object, key: string, value: unknown): void {
  if (!(key in target)) (target as Record<string, unknown>)[key] = value;
  else if (Object.hasOwn(target, key)) Object.defineProperty(target, key, { value });
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}
