// The source, on memory that stops a writer at each write and a reader at each read.
import { sample, thrown } from '@heddle/check-support';
import { SharedMap } from '@heddle/map';
import { encodeToStore } from '@heddle/transfer/internal';
import { describe, expect, test } from 'vitest';
import { Editor } from '../src/editor.ts';
import { EPOCH } from '../src/layout.ts';
import { allPairs, hasKey, OPEN_END, pairAfter, sizeIn, valueAt } from '../src/queries.ts';
import { Snapshot, STALE } from '../src/snapshot.ts';
import { audit, bufferOf, spaceIn, watchedSpace } from './support/memory.js';

const KILLED = Symbol('killed');
const upTo = (length) => Array.from({ length }, (_, i) => i);

function mapOf(count, prepare = () => {}) {
  const map = new SharedMap(
    upTo(count).map((i) => [2 * i, i]),
    { maxBytes: 2 ** 16 },
  );
  prepare(map);
  return map;
}

/** Leaves free blocks that lie apart, so that a long value is a chain. */
function scatter(map) {
  for (let key = 0; key < 40; key += 4) map.delete(key);
  while (spaceIn(bufferOf(map)).reclaim());
}

function nearEpochEnd(map) {
  for (let i = 0; i < 255; i++) map.set(0, i);
}

const set = (editor, key, value) => editor.set(key, encodeToStore(value, 'value'));

const CHANGES = {
  'the first set': [() => mapOf(0), (editor) => set(editor, 1, 'one')],
  'a set that replaces': [() => mapOf(5), (editor) => set(editor, 4, 'four')],
  'a set that splits the root': [() => mapOf(30), (editor) => set(editor, 7, 'seven')],
  'a set that splits a leaf': [() => mapOf(40, (map) => map.set(1, 1)), (editor) => set(editor, 7, 'seven')],
  'a set into scattered blocks': [() => mapOf(25, scatter), (editor) => set(editor, 1, 'long'.repeat(60))],
  'a set that ends an epoch': [() => mapOf(2, nearEpochEnd), (editor) => set(editor, 2, 'two')],
  'a delete that shares entries out': [() => mapOf(35), (editor) => editor.delete(68)],
  'a delete that joins two leaves': [() => mapOf(31), (editor) => editor.delete(60)],
  'the last delete': [() => mapOf(1), (editor) => editor.delete(0)],
  'a clear': [() => mapOf(40), (editor) => editor.clear()],
  'a transaction with savepoints': [
    () => mapOf(5),
    (editor) => {
      set(editor, 1, 'outer');
      const kept = editor.draft.save();
      set(editor, 1, 'inner');
      editor.delete(2);
      editor.draft.release(kept);
      const undone = editor.draft.save();
      editor.clear();
      set(editor, 'word', 'never');
      editor.draft.rollBack(undone);
    },
  ],
};

/** Runs `action` on `buffer`, and stops it for good before write number `limit`. Tells whether it got to its end. */
function runKilled(buffer, limit, action) {
  let writes = 0;
  const onWrite = () => {
    if (writes++ >= limit) throw KILLED;
  };
  const error = thrown(() => action(watchedSpace(buffer, { onWrite })));
  if (error && error !== KILLED) throw error;
  return !error;
}

const committing = (change) => (space) => {
  const editor = new Editor(space);
  editor.draft.begin();
  change(editor);
  editor.draft.commit();
};

describe.each(Object.keys(CHANGES))('%s', (name) => {
  const [make, change] = CHANGES[name];

  test('is whole or absent after a kill at any write, and a sweep gets all memory back', () => {
    const map = make();
    const memory = new Uint8Array(bufferOf(map));
    const [start, before] = [memory.slice(), JSON.stringify(map)];
    runKilled(memory.buffer, Infinity, committing(change));
    const after = JSON.stringify(map);
    expect(after).not.toBe(before);

    const outcomes = [];
    for (let limit = 0, isDone = false; !isDone; limit++) {
      memory.set(start);
      isDone = runKilled(memory.buffer, limit, committing(change));
      const left = JSON.stringify(map);
      spaceIn(memory.buffer).sweep();
      audit(memory.buffer);
      expect(JSON.stringify(map)).toBe(left);
      if (left !== outcomes.at(-1)) outcomes.push(left);
    }
    expect(outcomes).toEqual([before, after]);
  });
});

test('a sweep can be killed at any write too', () => {
  const [make, change] = CHANGES['a set into scattered blocks'];
  const map = make();
  const memory = new Uint8Array(bufferOf(map));
  const before = JSON.stringify(map);
  expect(runKilled(memory.buffer, 60, committing(change))).toBe(false);
  expect(() => audit(memory.buffer)).toThrow('memory is wrong');

  const torn = memory.slice();
  for (let limit = 0, isDone = false; !isDone; limit++) {
    memory.set(torn);
    isDone = runKilled(memory.buffer, limit, (space) => space.sweep());
    spaceIn(memory.buffer).sweep();
    audit(memory.buffer);
    expect(JSON.stringify(map)).toBe(before);
  }
});

describe('a reader that is held up at any read', () => {
  const keyAt = (i) => `${'k'.repeat(i % 3 === 0 ? 60 : 9)}${i}`;
  const from = { key: keyAt(20), orEqual: false };
  const LOOKS = {
    get: (snapshot) => valueAt(snapshot, keyAt(33)),
    has: (snapshot) => hasKey(snapshot, keyAt(34)),
    size: sizeIn,
    last: (snapshot) => pairAfter(snapshot, { from: OPEN_END, to: OPEN_END, isUp: false, withValue: true }),
    step: (snapshot) => pairAfter(snapshot, { from, to: { key: 'z', orEqual: true }, isUp: true, withValue: true }),
    toJSON: allPairs,
  };

  /** Gives the outcomes of `look`, with `interfere` run before each of its reads in turn. */
  function outcomesOf(look, interfere) {
    const map = new SharedMap(
      upTo(40).map((i) => [keyAt(i), 'v'.repeat(2 * i)]),
      // With less, a writer runs short of room, and ends two epochs at once.
      { maxBytes: 2 ** 20 },
    );
    const memory = new Uint8Array(bufferOf(map));
    const start = memory.slice();
    const outcomes = new Set();
    let reads = 0;
    const run = (turn) => {
      reads = -Infinity;
      const snapshot = new Snapshot(watchedSpace(memory.buffer, { onRead: () => reads++ === turn && interfere(map) }));
      snapshot.open();
      reads = 0;
      outcomes.add(thrown(() => outcomes.add(JSON.stringify(look(snapshot)))));
      memory.set(start);
    };
    run(-1);
    for (const turn of sample(upTo(reads), Math.ceil(reads / 100))) run(turn);
    return [...outcomes].filter(Boolean);
  }

  test.each(Object.keys(LOOKS))('gets its own state from %s while an epoch passes', (name) => {
    const outcomes = outcomesOf(LOOKS[name], (map) => {
      const { words } = spaceIn(bufferOf(map));
      for (let i = 0, epoch = words[EPOCH]; words[EPOCH] === epoch; i++) map.set(keyAt(i % 45), i);
    });
    expect(outcomes).toEqual([expect.any(String)]);
  });

  test.each(Object.keys(LOOKS))('knows in %s that its memory was used again, and fails in no other way', (name) => {
    const outcomes = outcomesOf(LOOKS[name], (map) => {
      map.clear();
      const noise = Uint8Array.from(upTo(9000), (i) => (i * i) >> 3);
      for (let i = 0; i < 40; i++) map.set(i, i === 0 ? noise : i);
    });
    expect(outcomes).toEqual([expect.any(String), STALE]);
  });
});
