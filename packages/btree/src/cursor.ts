import { staysRaw } from '@heddle/common/copies';
import { assertOptions, assertType } from './arguments.ts';
import { LEFT, NIL, opposite, RIGHT, type Side, signOf } from './layout.ts';
import { edge, neighbour } from './navigate.ts';
import type { Order } from './order.ts';
import type { RangeOptions } from './types.ts';

/** One end of a range. */
type Limit<K> = [key: K, rank: number, inclusive: boolean];

/** What to yield for a node. */
type Read<K, V, T> = (order: Order<K, V>, node: number) => T;

export const readNode = (_: unknown, node: number): number => node;
export const readKey = <K, V>(order: Order<K, V>, node: number): K => order.key(node);
export const readValue = <K, V>(order: Order<K, V>, node: number): V => order.value(node);
export const readPair = <K, V>(order: Order<K, V>, node: number): [K, V] => [order.key(node), order.value(node)];

/**
 * An iterator in key order that survives any change: when its node may be gone, it finds its place again by key.
 * It is no generator, so that like a Map's it can be taken up again after a `break`.
 */
class Cursor<K, V, T> {
  readonly #order: Order<K, V>;
  readonly #read: Read<K, V, T>;
  readonly #side: Side;
  readonly #start: Limit<K> | undefined;
  readonly #end: Limit<K> | undefined;

  // The last step: `#node` is undefined before the first, and NIL after the last.
  #node: number | undefined;
  #epoch = 0;
  #key: K | undefined;
  #rank = 0;

  constructor(order: Order<K, V>, read: Read<K, V, T>, side: Side, start?: Limit<K>, end?: Limit<K>) {
    this.#order = order;
    this.#read = read;
    this.#side = side;
    this.#start = start;
    this.#end = end;
  }

  next(): IteratorResult<T, undefined> {
    const order = this.#order;
    const node = this.#following(order, this.#node, this.#side);
    if (node === NIL || (this.#end && !this.#isWithin(this.#end, node))) {
      this.#node = NIL;
      return { value: undefined, done: true };
    }
    this.#node = node;
    this.#epoch = order.epoch;
    this.#key = order.key(node);
    this.#rank = order.rank(node);
    return { value: this.#read(order, node), done: false };
  }

  #following(order: Order<K, V>, last: number | undefined, side: Side): number {
    if (last === undefined)
      return this.#start ? order.nearest(side, ...this.#start) : edge(order.words, opposite(side));
    if (last === NIL) return NIL;
    if (this.#epoch === order.epoch) return neighbour(order.words, last, side);
    return order.nearest(side, this.#key as K, this.#rank, false);
  }

  #isWithin([key, rank, inclusive]: Limit<K>, node: number): boolean {
    const ahead = this.#order.compare(key, rank, node) * signOf(this.#side);
    return inclusive ? ahead >= 0 : ahead > 0;
  }
}

// The built-in iterators' prototype supplies Symbol.iterator and, where the runtime has them, map, take and the rest.
Object.setPrototypeOf(Cursor.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));
staysRaw(Cursor);

/** Goes through a whole tree. */
export function iterate<K, V, T>(order: Order<K, V>, read: Read<K, V, T>): MapIterator<T> {
  return new Cursor(order, read, RIGHT) as unknown as MapIterator<T>;
}

/** Goes through a range as a user wrote it. */
export function iterateRange<K, V, T>(order: Order<K, V>, read: Read<K, V, T>, range: RangeOptions<K>): MapIterator<T> {
  assertOptions(range, 'range', ['gt', 'gte', 'lt', 'lte', 'reverse']);
  const { reverse = false } = range;
  assertType(reverse, 'boolean', 'reverse');
  const [low, high] = (['gt', 'lt'] as const).map((name): Limit<K> | undefined => {
    const closed = range[`${name}e`];
    const inclusive = closed !== undefined;
    if (inclusive && range[name] !== undefined) throw new TypeError(`Give ${name} or ${name}e, not both`);
    const key = inclusive ? closed : range[name];
    return key === undefined ? undefined : [key, order.rankOf(key), inclusive];
  });
  const cursor = reverse ? new Cursor(order, read, LEFT, high, low) : new Cursor(order, read, RIGHT, low, high);
  return cursor as unknown as MapIterator<T>;
}
