// The Vitest project that runs a primitive's suite with processes as the parties, and with opened objects.
import { join } from 'node:path';

/** The packages whose classes have `open`. */
export const OPENED = 'mutex recmutex rwlock cond once semaphore barrier queue map cache keyedmutex'.split(' ');

/** `test` is the options that the other projects have. */
export const processesProject = (test) => ({
  test: {
    ...test,
    name: 'processes',
    // The long searches start parties by the hundred, which only a scheduled run has time for.
    env: { HEDDLE_BACKEND: 'futex', HEDDLE_PARTIES: 'processes', HEDDLE_THOROUGH: process.env.HEDDLE_SCHEDULED ?? '0' },
    globalSetup: join(import.meta.dirname, 'folder.js'),
    setupFiles: join(import.meta.dirname, 'setup.js'),
  },
});
