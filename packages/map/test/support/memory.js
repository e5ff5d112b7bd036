// A map's memory, as its source sees it.

import { bufferOf } from '@heddle/check-support';
import { BLOCK, FREE_FIRST, FREE_WORDS, NEXT, SIZE, TILED } from '@heddle/common/extent-layout';
import { Words } from '@heddle/native/internal';
import * as at from '../../src/layout.ts';
import { entryOf, Space } from '../../src/space.ts';

export { bufferOf };

export const spaceIn = (buffer) =>
  new Space(new Words(new Int32Array(buffer)), new Int32Array(buffer), new Float64Array(buffer));

/** A `Space` that calls `onRead` and `onWrite` before each single word that it reads or writes. */
export function watchedSpace(buffer, { onRead = () => {}, onWrite = () => {} }) {
  const watch = (array) => {
    const methods = {
      subarray: (start, end) => Array.from(array.subarray(start, end), (_, i) => proxy[start + i]),
      set(source, start) {
        for (let i = 0; i < source.length; i++) proxy[start + i] = source[i];
      },
      copyWithin: (to, start, end) => methods.set(methods.subarray(start, end), to),
    };
    const proxy = new Proxy(array, {
      get(_, key) {
        if (key in methods) return methods[key];
        onRead();
        return array[key];
      },
      set(_, key, value) {
        onWrite();
        return Reflect.set(array, key, value);
      },
    });
    return proxy;
  };
  const words = watch(new Int32Array(buffer));
  const header = { load: (index) => words[index], store: (index, value) => Reflect.set(words, index, value) };
  return new Space(header, words, watch(new Float64Array(buffer)));
}

/** Throws unless the tree is well formed, and every block is in just one of the tree, a retired list and a free list. */
export function audit(buffer) {
  const space = spaceIn(buffer);
  const { words } = space;
  const claimed = new Set();
  const insist = (holds, what) => {
    if (!holds) throw new Error(`The map's memory is wrong: ${what}`);
  };
  const claim = (chain) => {
    const before = claimed.size;
    for (let extent = chain; extent !== 0; extent = words[extent + NEXT]) {
      for (let block = extent; block < extent + words[extent + SIZE]; block += BLOCK) {
        insist(!claimed.has(block), 'a block has two uses');
        claimed.add(block);
      }
    }
    return (claimed.size - before) * BLOCK;
  };

  const root = words[at.ROOT];
  const keysUnder = (node, height) => {
    const count = words[node + at.COUNT];
    insist(claim(node) === at.NODE_SIZE && words[node + at.HEIGHT] === height, 'a node is out of place');
    insist(count <= at.MOST_ENTRIES && count >= (node === root && height === 0 ? 1 : 2), `a node has ${count} entries`);
    let keys = 0;
    for (let entry = entryOf(node, 0); entry < entryOf(node, count); entry += at.ENTRY_SIZE) {
      const child = words[entry + at.CHILD];
      if (height === 0) claim(words[entry + at.RECORD]);
      else
        insist(
          [at.HIGH, at.LOW, at.RECORD].every((i) => words[entry + i] === words[entryOf(child, 0) + i]),
          'a link',
        );
      keys += height === 0 ? 1 : keysUnder(child, height - 1);
    }
    return keys;
  };
  if (root !== 0) insist(keysUnder(root, words[root + at.HEIGHT]) === words[root + at.TOTAL], 'its size');

  for (const list of [at.RETIRED, at.RETIRED + at.RETIRED_SIZE])
    words.subarray(list + 1, list + 1 + words[list]).forEach(claim);
  for (const extents of [at.NODE_EXTENTS, at.RECORD_EXTENTS]) {
    insist(claim(words[extents + FREE_FIRST]) === words[extents + FREE_WORDS], 'its count of free words');
  }
  insist(claimed.size * BLOCK === words[at.NODE_EXTENTS + TILED] + words[at.RECORD_EXTENTS + TILED], 'some is lost');
}

export const heightOf = (map) => {
  const { words } = spaceIn(bufferOf(map));
  return words[words[at.ROOT] + at.HEIGHT];
};
