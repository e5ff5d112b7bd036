import { runProgram } from '@heddle/check-support';
import { expect, test } from 'vitest';

const IMPORTS = `const { Mutex } = await import('@heddle/mutex');
  const { SharedQueue } = await import('@heddle/queue');
  const { ThreadPool } = await import('@heddle/pool');`;

test('one timer serves all the waits of a thread, and none of them ends early', () => {
  const { stdout } = runProgram(`${IMPORTS}
    const order = [];
    const timeouts = Array.from({ length: 40 }, (_, i) => 20 * ((i * 7) % 40) + 20);
    const queues = timeouts.map(() => new SharedQueue({ maxBytes: 64 }));
    const waits = timeouts.map((timeout, i) => {
      const deadline = performance.now() + timeout;
      return queues[i].popAsync({ timeout }).catch(() => order.push(performance.now() >= deadline));
    });
    const timers = process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;
    await Promise.all(waits);
    console.log(timers, order.length, order.includes(false), process.getActiveResourcesInfo().includes('Timeout'));`);
  expect(stdout).toBe('1 40 false false\n');
});

const TIMEOUTS = `const pool = new ThreadPool(() => new Promise(() => setInterval(() => {}, 1000)));
  const mutex = new Mutex();
  mutex.lock();
  const calls = [pool.run(0, { timeout: 20 }), mutex.lockAsync({ timeout: 20 })];
  console.log(String(await Promise.all(calls.map((call) => call.catch((error) => error.code)))));`;
const FAKE = `const { mock } = await import('node:test');
  mock.timers.enable({ apis: ['setTimeout', 'setInterval', 'setImmediate'] });
  mock.method(process, 'hrtime', () => [1, 0]);`;

test.each([
  ['that were there at import, and have been restored', `${FAKE} ${IMPORTS} mock.reset();`],
  ['that came after the import', `${IMPORTS} ${FAKE}`],
])('timeouts are real despite fake timers %s', (_, setUp) => {
  expect(runProgram(`${setUp} ${TIMEOUTS}`).stdout).toBe('ERR_TIMEOUT,ERR_TIMEOUT\n');
});
