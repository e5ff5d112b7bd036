// What becomes of an object with private fields when other people's code wraps or copies it.
//
// A deep copy, as lodash makes one, is a blank object with the original's prototype, to which copies of the original's
// own properties are assigned. It has no private fields. So a class either has a setter on its prototype that finishes
// the blank (`copiesThrough`), or keeps among its properties a value that no deep copy gets past (`uncloneable`).

/** The base of a class whose constructor can give its fields to an object that exists already. */
export class Revivable {
  /** Makes a new object, unless it is given one to finish. */
  constructor(blank?: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it is the one way to add private fields to an existing object
    if (blank) return blank;
  }
}

/** Has `revive` finish each deep copy, given the copy of the property `key`. The class's objects must have that as their own. */
export function copiesThrough<Copy>(
  { prototype }: { prototype: object },
  tag: string,
  key: string,
  revive: (blank: object, copy: Copy) => unknown,
): void {
  let isHidden = false;
  Object.defineProperties(prototype, {
    [key]: {
      set(copy: Copy) {
        revive(this, copy);
      },
    },
    // lodash copies only what has no tag, or lets it hide the tag for one look. Of anything else it makes `{}`.
    [Symbol.toStringTag]: {
      configurable: true,
      get() {
        const shown = isHidden ? undefined : tag;
        isHidden = false;
        return shown;
      },
      set(value: unknown) {
        isHidden = value === undefined;
      },
    },
  });
}

/** A value that equals itself, and that both lodash and `structuredClone` throw on, naming the class. */
export function uncloneable(name: string, advice: string): object {
  const refusing = {
    set uncloneable(_: symbol) {
      throw new TypeError(`A deep copy of a ${name} would not work. ${advice}`);
    },
  };
  return Object.create(refusing, { uncloneable: { value: Symbol.for(name), enumerable: true } });
}

/** Has Vue leave the class's objects as they are, as `markRaw` does. Private fields cannot be reached through its proxy. */
export function staysRaw({ prototype }: { prototype: object }): void {
  Object.defineProperty(prototype, '__v_skip', { value: true, writable: true });
}
