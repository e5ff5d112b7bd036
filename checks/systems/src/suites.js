import { isScheduled } from '../../ship/src/schedule.js';
import { OPENED } from '../../support/processes/project.js';

const inPackages = (names) => names.map((name) => `packages/${name}`);

/** The suites that run under wine, with threads as their parties. */
export const SUITES = [
  ...inPackages('native mutex recmutex rwlock semaphore barrier cond once queue thread pool filelock'.split(' ')),
  'checks/threads',
  'checks/endings',
];

/** The suites whose tests the stage must have. */
export const STAGED = [...new Set([...SUITES, ...inPackages(OPENED), 'checks/processes'])];

/**
 * What runs under wine between processes: a project of `suites.config.js`, and the start of its files' paths. A process
 * takes long to start there, so only a scheduled run has time for all of it.
 */
export const BETWEEN_PROCESSES = [
  ...inPackages(isScheduled ? OPENED : ['mutex', 'rwlock', 'once']).map((suite) => ['processes', `${suite}/`]),
  ...(isScheduled ? [''] : ['files', 'holders', 'lifetime']).map((file) => [
    'threads',
    `checks/processes/test/${file}`,
  ]),
];

/** Node's arguments for running some of a project's files in the stage. */
export const vitestFor = (project, ...files) => [
  ...['node_modules/vitest/vitest.mjs', 'run', '--config=suites.config.js', '--configLoader=native'],
  ...[`--project=${project}`, ...files],
];
