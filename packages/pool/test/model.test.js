// Seeded runs against a plain model: a sorted list of waiting tasks, and a count of threads.
import { cells, sample, until } from '@heddle/check-support';
import { expect, test } from 'vitest';
import { PAYLOADS, poolOf } from './support.js';

const STEPS = 400;

/** Says that it has started, and then does as its gate says. */
function entry({ id, payload }, { starts, gates }) {
  Atomics.add(starts, id, 1);
  Atomics.wait(gates, id, 0);
  if (gates[id] === 2) throw new RangeError(`${id}`);
  if (gates[id] === 3) process.exit();
  return { id, payload };
}

test.each(
  sample(
    [
      [1, 1],
      [2, 2],
      [3, 3],
    ],
    3,
    1,
  ),
)('sizes, priorities, aborts and kills in any mix: %i threads, seed %i', async (maxThreads, firstSeed) => {
  let seed = 20261221 * firstSeed;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const data = { starts: cells(STEPS), gates: cells(STEPS) };
  const pool = poolOf(entry, { data, maxThreads, onError() {} });
  const [waiting, running, tasks] = [[], [], []];
  const kinds = Object.values(PAYLOADS);

  function submit() {
    const task = { id: tasks.length, priority: random(4) - 1, interrupt: random(3) > 0, stop: new AbortController() };
    const { make, transferOf } = kinds[random(kinds.length)];
    const payload = make();
    const options = {
      priority: task.priority,
      interrupt: task.interrupt,
      signal: task.stop.signal,
      transfer: transferOf?.(payload),
    };
    task.payload = make();
    task.outcome = pool.run({ id: task.id, payload }, options).catch((error) => error.code ?? error.name ?? error);
    tasks.push(task);
    waiting.splice(waiting.findLastIndex(({ priority }) => priority >= task.priority) + 1, 0, task);
  }

  function finish(task, gate) {
    running.splice(running.indexOf(task), 1);
    task.expected ??= [{ id: task.id, payload: task.payload }, 'RangeError', 'ERR_THREAD_DIED'][gate - 1];
    Atomics.store(data.gates, task.id, gate);
    Atomics.notify(data.gates, task.id);
    return task.outcome;
  }

  function abort(task, from) {
    if (!task) return;
    if (from === waiting || (task.interrupt && !task.expected)) from.splice(from.indexOf(task), 1);
    task.expected ??= 'aborted';
    task.stop.abort('aborted');
  }

  async function settle() {
    while (running.length < maxThreads && waiting.length > 0) {
      waiting[0].hasStarted = true;
      running.push(waiting.shift());
    }
    await until(() => running.every(({ id }) => Atomics.load(data.starts, id) > 0));
    expect(tasks.map(({ id }) => data.starts[id])).toEqual(tasks.map(({ hasStarted }) => (hasStarted ? 1 : 0)));
    await until(() => pool.stats.running === running.length && pool.pending === waiting.length);
  }

  for (let step = 0; step < STEPS; step++) {
    const roll = random(100);
    if (roll < 52 || running.length === 0) submit();
    else if (roll < 88) await finish(running[random(running.length)], roll < 80 ? 1 : roll < 86 ? 2 : 3);
    else if (roll < 97) abort(waiting[random(waiting.length || 1)], waiting);
    else abort(running[random(running.length)], running);
    await settle();
  }
  while (running.length > 0) {
    await finish(running[0], 1);
    await settle();
  }

  expect(await Promise.all(tasks.map(({ outcome }) => outcome))).toEqual(tasks.map(({ expected }) => expected));
  const completed = tasks.filter(({ expected }) => typeof expected === 'object').length;
  expect(pool.stats).toMatchObject({ running: 0, completed, failed: tasks.length - completed });
  expect(new Set(tasks.map(({ expected }) => expected.id ?? expected))).toContain('ERR_THREAD_DIED');
});
