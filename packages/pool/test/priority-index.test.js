import { expect, test } from 'vitest';
import { PriorityIndex } from '../src/priority-index.ts';

test.each([4, 3000])('it agrees with a plain map as it fills and empties: %i priorities', (range) => {
  let seed = 20261224 + range;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const priorities = [-Infinity, Infinity, ...Array.from({ length: range }, (_, i) => (i - range / 2) / 4)];
  const pick = () => priorities[random(priorities.length)];
  const [index, model] = [new PriorityIndex(), new Map()];

  function check(wanted) {
    let lowest;
    for (const priority of model.keys()) if (priority >= wanted && !(lowest < priority)) lowest = priority;
    expect(index.atLeast(wanted)).toBe(model.get(lowest));
  }

  for (let round = 0; round < 2; round++) {
    for (let step = 0; step < 3000; step++) {
      const [priority, isSet] = [pick(), random(5) > 0];
      for (const target of [index, model]) isSet ? target.set(priority, step) : target.delete(priority);
      check(pick());
    }
    for (const priority of [...model.keys()]) {
      for (const target of [index, model]) target.delete(priority);
      check(priority);
    }
  }
});
