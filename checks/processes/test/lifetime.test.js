import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { filesIn, marked, test } from './support/test.js';

const fill = ({ SharedMap, here }, name = 'map') => void SharedMap.open(name, here).set('key', 'value');
const read = ({ SharedMap, here }, name = 'map') => SharedMap.open(name, here).toJSON();
const FILLED = [['key', 'value']];

test('processes that race for a name get one object, and none sees it half made', async ({ start }) => {
  const race = ({ Barrier, SharedMap, directory }) => {
    const together = Barrier.open('start', 4, { directory });
    return Array.from({ length: 100 }, (_, round) => {
      together.wait();
      return SharedMap.open(`round ${round}`, { directory, maxBytes: 4096 }).add('count', 1);
    });
  };
  const counts = await Promise.all([0, 1, 2, 3].map(() => start().run(race)));
  expect(counts[0].map((_, round) => counts.map((each) => each[round]).sort())).toEqual(Array(100).fill([1, 2, 3, 4]));
});

test('an object lives on after its maker, while another process has it', async ({ start }) => {
  const [maker, keeper] = [start(), start()];
  await maker.run(fill);
  await keeper.run(read);
  await maker.kill();
  expect(await start().run(read)).toEqual(FILLED);
});

test.for([
  ['runs out of work', () => process.removeAllListeners('message').removeAllListeners('disconnect') && null],
  ['exits', () => process.exit(3)],
  ['is killed', () => process.kill(process.pid, 'SIGKILL')],
])('an object is new after its last process %s', async ([, end], { start }) => {
  const [last, next] = [start(), start()];
  // This one sweeps now, so that it will find the old file in place.
  await next.run(read, 'another');
  await last.run(fill);
  await last.run(({ open }) => void open('Mutex', 'lock').lock());
  last.begin(end);
  await last.ended;
  const look = ({ open, SharedMap, directory }) => [
    open('Mutex', 'lock').isLocked,
    SharedMap.open('map', { directory, maxBytes: 4096 }).size,
  ];
  expect(await next.run(look)).toEqual([false, 0]);
});

test('a maker that is killed halfway leaves the name to a process that was waiting', async ({ start, directory }) => {
  const [maker, next] = [start(), start()];
  maker.begin(({ internal, SharedMap, here, pause }) => {
    internal.Words.prototype.set = () => pause('making');
    SharedMap.open('map', here);
  });
  await marked(directory, 'making');
  const filled = next.run(({ SharedMap, here, mark }) => mark('opening') ?? SharedMap.open('map', here).add('n', 1));
  await marked(directory, 'opening');
  await maker.kill();
  expect(await filled).toBe(1);
});

test.for(['returned', 'been terminated'])(
  'a process keeps what a thread opened that has %s',
  async (how, { start }) => {
    const keeper = start();
    await keeper.run(async ({ inThread, open }, how) => {
      const thread = inThread(({ open }, how) => {
        open('SharedMap', 'map').set('key', 'value');
        open('SharedQueue', 'done').push(1);
        if (how !== 'returned') open('SharedQueue', 'never').pop();
      }, how);
      await open('SharedQueue', 'done').popAsync();
      await (how === 'returned' ? thread.joinAsync() : thread.terminate());
    }, how);
    const visitor = start();
    expect(await visitor.run(read)).toEqual(FILLED);
    await visitor.kill();
    expect(await keeper.run(read)).toEqual(FILLED);
  },
);

describe('sweeping', () => {
  test('removes what ended processes left, and nothing that is in use', async ({ start, directory }) => {
    const [ended, alive, later] = [start(), start(), start()];
    await alive.run(fill, 'kept');
    const [kept] = filesIn(directory);
    await ended.run(fill, 'left');
    const left = filesIn(directory).find((file) => file !== kept);
    await ended.kill();
    expect(existsSync(left)).toBe(true);
    expect(await later.run(read, 'kept')).toEqual(FILLED);
    expect(filesIn(directory)).toEqual([kept]);
  });

  test("leaves the user's files, even one with a name like Heddle's", async ({ start, directory }) => {
    const files = { 'empty.heddle': '', [`Mutex-${'0'.repeat(32)}.heddle`]: 'notes' };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
    await start().run(read);
    expect(readdirSync(directory)).toEqual(expect.arrayContaining(Object.keys(files)));
  });
});
