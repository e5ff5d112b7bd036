// What Linux tells about threads to a process that has no addon.
import { node } from './node.ts';

/** Runs `use` on Linux; anywhere else, or if /proc refuses, the answer is `undefined`. */
function ask<T>(use: (fs: typeof import('node:fs')) => T): T | undefined {
  try {
    return node?.platform === 'linux' ? use(node.getBuiltinModule('node:fs')) : undefined;
  } catch {
    return undefined;
  }
}

/** The kernel's id for this thread, or 0. */
export const ownTask = (): number => ask((fs) => Number(fs.readlinkSync('/proc/thread-self').split('/')[2])) ?? 0;

/** True only if /proc is there and the thread is not. */
export const taskIsGone = (task: number): boolean =>
  ask((fs) => !fs.statSync(`/proc/self/task/${task}`, { throwIfNoEntry: false }) && fs.existsSync('/proc/self/task')) ??
  false;

/** The kernel's ids for all threads of the process. */
export const allTasks = (): number[] | undefined => ask((fs) => fs.readdirSync('/proc/self/task').map(Number));

export const nameOwnTask = (name: string): void => ask((fs) => fs.writeFileSync('/proc/thread-self/comm', name));
