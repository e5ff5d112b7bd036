import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { filesIn, KINDS, test } from './support/test.js';

describe('a handle', () => {
  test('of an opened object goes by process.send, to a process with another working folder', async ({
    start,
    directory,
  }) => {
    const give = ({ open }, kinds) => {
      const [mutex, , , , once, semaphore, , queue, map] = kinds.map((kind) => open(kind, 'it', { directory: '.' }));
      for (const use of [() => mutex.lock(), () => once.call(() => 7), () => semaphore.acquire()]) use();
      queue.push('job');
      map.set('key', 'value');
      return kinds.map((kind) => open(kind, 'it', { directory: '.' }).toHandle());
    };
    const take = (context, handles) => {
      const objects = handles.map((handle) => context[handle.heddle].fromHandle(handle));
      const [mutex, , , , once, semaphore, barrier, queue, map] = objects;
      const state = [mutex.isLocked, once.value, semaphore.available, barrier.parties, queue.tryPop(), map.get('key')];
      return [objects.map((object) => object.constructor.name), state];
    };
    const handles = await start({ cwd: directory }).run(give, KINDS);
    expect(await start().run(take, handles)).toEqual([KINDS, [true, 7, 1, 2, 'job', 'value']]);
  });

  test('of an ordinary object is refused in another process, with advice to use open', async ({ start }) => {
    const [sender, receiver] = [start(), start()];
    for (const kind of KINDS) {
      const make = (context, kind) => new context[kind](/Semaphore|Barrier/.test(kind) ? 2 : undefined).toHandle();
      const taken = receiver.run((context, it) => void context[it.heddle].fromHandle(it), await sender.run(make, kind));
      await expect(taken).rejects.toThrow(`${kind}.open()`);
    }
  });
});

test('opened objects cross to a Thread and back, to a pool, and in a packet', async ({ start }) => {
  const cross = async ({ open, Thread, ThreadPool, pack, unpack }, kinds) => {
    const objects = kinds.map((kind) => open(kind, 'it'));
    const echo = (objects) => objects.at(-1).add('visits', 1) && objects;
    const pool = new ThreadPool(echo, { maxThreads: 1 });
    const echoes = [
      Thread.spawn(echo, objects).join(),
      await pool.run(objects),
      unpack(structuredClone(pack(objects))),
    ];
    await pool.close();
    return echoes.map((back) => back.length === objects.length && back.every((object, i) => object === objects[i]));
  };
  expect(await start().run(cross, KINDS)).toEqual([true, true, true]);
  expect(await start().run(({ open }) => open('SharedMap', 'it').get('visits'))).toBe(2);
});

test('Bytes and trees are read by a process that has not imported them', async ({ start }) => {
  await start().run(({ open, Bytes, BalancedTree, TreeNode }) => {
    const values = [Bytes.from('abc'), new BalancedTree([[1, 'one']]), new TreeNode('root')];
    open('SharedMap', 'it').set('values', values);
    open('SharedQueue', 'it').push(values);
    open('Once', 'it').call(() => values);
  });
  const read = (context) => {
    const { open } = context;
    const all = [open('SharedMap', 'it').get('values'), open('SharedQueue', 'it').pop(), open('Once', 'it').value];
    const classes = [context.Bytes, context.BalancedTree, context.TreeNode];
    return all.map((each) => [each[0].toHex(), each[1].get(1), each.every((value, i) => value instanceof classes[i])]);
  };
  expect(await start().run(read)).toEqual(Array(3).fill(['616263', 'one', true]));
});

describe('bytes in an opened map run no code', () => {
  const get = ({ open }) => open('SharedMap', 'it').get('key').constructor.name;

  test('if they give Function as the type of a view', async ({ start, directory }) => {
    const actor = start();
    await actor.run(({ open, directory }) => {
      open('SharedMap', 'it', { directory, maxBytes: 4096 }).set('key', new DataView(new ArrayBuffer(4)));
    });
    expect(await actor.run(get)).toBe('DataView');
    const [path] = filesIn(directory);
    const at = readFileSync(path).indexOf('DataView');
    expect(at).toBeGreaterThan(0);
    const file = openSync(path, 'r+');
    writeSync(file, 'Function', at);
    closeSync(file);
    await expect(actor.run(get)).rejects.toThrow('bytes that Heddle did not write');
  });

  test.for([
    ['@heddle/bytes', 'Bytes'],
    ['planted', 'This memory holds bytes that Heddle did not write.'],
  ])('if they give a path to the package %s', async ([name, outcome], { start, directory }) => {
    const [planted, from] = [join(directory, 'node_modules', name), join(directory, 'from.js')];
    mkdirSync(planted, { recursive: true });
    writeFileSync(join(planted, 'index.js'), "require('node:fs').writeFileSync(__dirname + '/ran', '');");
    const store = ({ open, Bytes, directory }, name, from) => {
      const key = Object.getOwnPropertySymbols(Bytes.prototype).find((key) => /origin/i.test(key.description));
      const origin = Bytes.prototype[key];
      const embedded = { name, from, text() {} };
      Object.defineProperty(Bytes.prototype, key, { value: { ...origin, embedded } });
      open('SharedMap', 'it', { directory, maxBytes: 4096 }).set('key', Bytes.from('abc'));
    };
    await start().run(store, name, from);
    expect(readFileSync(filesIn(directory)[0]).includes('from.js')).toBe(true);
    expect(
      await start()
        .run(get)
        .catch((error) => error.message),
    ).toBe(outcome);
    expect(existsSync(join(planted, 'ran'))).toBe(false);
  });
});
