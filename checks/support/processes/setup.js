// Runs before each test file, and puts the stand-ins in the place of what it imports.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { testing, threadLocal } from '@heddle/native/internal';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { cellsAt } from './cells.js';
import { OPENED } from './project.js';
import { newFolder, Party } from './thread.js';

const require = createRequire(expect.getState().testPath);

function replace(name, change) {
  let path;
  try {
    path = require.resolve(`@heddle/${name}`);
  } catch {
    return; // This suite does not use it.
  }
  vi.doMock(path, async (importOriginal) => {
    const original = await importOriginal();
    return { ...original, ...change(original) };
  });
}

/** Opened memory is reserved at once, and a suite keeps every object that it makes. */
const DEFAULT_MAX_BYTES = 8 * 2 ** 20;

/** The class, with a constructor that opens an object in a folder of its own. */
const opening = (Class) =>
  new Proxy(Class, {
    construct(_, args) {
      // The real constructor judges the arguments.
      const plain = new Class(...args);
      const isMap = Class.name === 'SharedMap';
      const counts = typeof args[0] === 'number' ? [args[0]] : [];
      const { name = 'unnamed', ...options } = args[isMap ? 1 : counts.length] ?? {};
      if (Class.name.startsWith('Shared')) options.maxBytes ??= DEFAULT_MAX_BYTES;
      const opened = Class.open(name, ...counts, { ...options, directory: newFolder() });
      if (isMap) for (const [key, value] of plain) opened.set(key, value);
      return opened;
    },
  });

for (const name of OPENED) {
  replace(name, (exports) =>
    Object.fromEntries(Object.entries(exports).flatMap(([key, Class]) => (Class.open ? [[key, opening(Class)]] : []))),
  );
}

replace('thread', () => ({ Thread: Party }));

function switchOff(nets) {
  Party.switches = nets;
  testing.switchOff(nets);
}

replace('check-support', ({ until }) => ({
  cells: (length = 1) => cellsAt(join(newFolder(), 'cells'), length),
  parked: (...parties) => until(() => parties.every((party) => party.isParked)),
  bufferOf(object) {
    const { directory } = object.toHandle().opened;
    return [...threadLocal('opened').objects].find(([path]) => path.startsWith(directory))[1].words.view.buffer;
  },
  withoutSlices() {
    beforeAll(() => switchOff(testing.NO_SLICES));
    afterAll(() => switchOff(0));
  },
}));

afterEach(() => Promise.all(Party.started.splice(0).map((party) => party.terminate())));
