import { runProgram } from '@heddle/check-support';
import { test as anyTest, expect } from 'vitest';

const test = anyTest.runIf(process.env.HEDDLE_BACKEND === 'futex');

// In a process of its own, since a thread without the addon changes how all the others park.
const program = (beforehand) => `
  import { once } from 'node:events';
  import { Worker } from 'node:worker_threads';
  import { Cond } from '@heddle/cond';
  import { Mutex } from '@heddle/mutex';
  import { backend, waits } from '@heddle/native';
  import { testing } from '@heddle/native/internal';

  const [mutex, cond, count] = [Mutex.named('m'), Cond.named('c'), new Int32Array(new SharedArrayBuffer(4))];
  const source = \`
    const { parentPort, workerData: { count, me } } = require('node:worker_threads');
    const [mutex, cond] = [require('@heddle/mutex').Mutex.named('m'), require('@heddle/cond').Cond.named('c')];
    parentPort.postMessage(require('@heddle/native').backend);
    for (let turn = 0; turn < 2000; turn++) mutex.withLock(() => {
      cond.waitFor(mutex, () => count[0] % 2 === me);
      count[0]++;
      cond.signal();
    });\`;
  const start = async (me, execArgv) => {
    const worker = new Worker(source, { eval: true, execArgv, env: {}, workerData: { count, me } });
    return { ended: once(worker, 'exit'), backend: (await once(worker, 'message'))[0] };
  };
  ${beforehand}
  await Promise.all([plain.ended, withAddon.ended]);
  console.log(backend, withAddon.backend, plain.backend, count[0]);`;

const run = (beforehand) => runProgram(program(beforehand), [], { HEDDLE_BACKEND: 'futex' }).stdout;

test('a thread without the addon shares a lock with one that has it, with slices off', () => {
  const output = run(`testing.switchOff(testing.NO_SLICES);
    const plain = await start(0, ['--no-addons']);
    const withAddon = await start(1, []);`);
  expect(output).toBe('futex futex atomics 4000\n');
});

test('a thread that is already parked on a futex hears from one without the addon', () => {
  const output = run(`const withAddon = await start(1, []);
    while (!waits().some((wait) => wait.blocking)) await new Promise(setImmediate);
    const plain = await start(0, ['--no-addons']);`);
  expect(output).toBe('futex futex atomics 4000\n');
});
