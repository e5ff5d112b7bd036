/** A binary heap, wherever its items lie. The first is at position 0. */
export interface BinaryHeap<T> {
  at(position: number): T;
  put(position: number, item: T): void;
  isBefore(a: T, b: T): boolean;
}

/**
 * Puts `item` where it belongs among `size` items, of which the one at `vacant` is missing. To add an item, leave the
 * last position vacant. To remove one, give the last item and the position of the one that leaves.
 */
export function sift<T>(heap: BinaryHeap<T>, size: number, item: T, vacant: number): void {
  let at = vacant;
  for (let up = (at - 1) >> 1; at > 0 && heap.isBefore(item, heap.at(up)); at = up, up = (at - 1) >> 1) {
    heap.put(at, heap.at(up));
  }
  for (let down = 2 * at + 1; down < size; at = down, down = 2 * at + 1) {
    if (down + 1 < size && heap.isBefore(heap.at(down + 1), heap.at(down))) down++;
    if (!heap.isBefore(heap.at(down), item)) break;
    heap.put(at, heap.at(down));
  }
  heap.put(at, item);
}
