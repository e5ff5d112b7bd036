// How one of Heddle's classes says that its objects cross threads. `packages/transfer/src/table/classes.ts` reads it.
import { embedded } from '#embedded';
import { type Collection, type Crossing, LOCAL, ORIGIN, type Origin, registered } from './origin.ts';

function register(Class: Crossing, origin: Origin): void {
  Object.defineProperties(Class.prototype, {
    [ORIGIN]: { value: origin, configurable: true },
    // A release that looks for another `ORIGIN` then refuses the object, where it would otherwise copy its fields.
    [LOCAL]: { value: true, configurable: true },
  });
  // Compilers and minifiers rename classes.
  Object.defineProperty(Class, 'name', { value: origin.kind });
  registered().unshift(Class);
}

/** For a class with `toHandle` and `fromHandle`. */
export function crossesByHandle(Class: Crossing, kind: string): void {
  register(Class, { kind, embedded });
}

/** For a class whose objects are copied, with the values that they hold. */
export function crossesByCopy<T extends object>(Class: { prototype: T }, kind: string, how: Collection<T>): void {
  register(Class, { kind, embedded, collection: how as Collection<object> });
}
