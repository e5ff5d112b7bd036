import { Barrier } from '@heddle/barrier';
import { Bytes, BytesMap } from '@heddle/bytes';
import { SharedMap } from '@heddle/map';
import { Mutex } from '@heddle/mutex';
import { HeddleError } from '@heddle/native';
import { TreeNode } from '@heddle/ntree';
import { SharedQueue } from '@heddle/queue';
import { Semaphore } from '@heddle/semaphore';
import { expect, test } from 'vitest';

test.each([
  [SharedMap],
  [Mutex],
  [SharedQueue],
  [Semaphore, 1],
  [Barrier, 1],
  [BytesMap],
  [TreeNode, 1],
  [HeddleError, 'ERR_TIMEOUT', ''],
])('only its own objects are instances of a subclass: %#', (Base, ...args) => {
  class Own extends Base {}
  const [base, own] = [new Base(...args), new Own(...args)];
  expect([base instanceof Own, own instanceof Own, own instanceof Base, null instanceof Own]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('nor is any Bytes an instance of a subclass, and an error that renames itself is still a HeddleError', () => {
  class Own extends Bytes {}
  class Renamed extends HeddleError {
    name = 'Renamed';
  }
  expect([Bytes.from('a') instanceof Own, new Renamed('ERR_CLOSED', '') instanceof HeddleError]).toEqual([false, true]);
});

test.each(['barrier', 'cond', 'map', 'mutex', 'once', 'pool', 'queue', 'recmutex', 'rwlock', 'semaphore', 'thread'])(
  '@heddle/%s exports HeddleError',
  async (name) => expect((await import(`@heddle/${name}`)).HeddleError).toBe(HeddleError),
);
