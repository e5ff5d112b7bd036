// One trial of one contestant, in a process of its own: `node trial.js TASK`, the task as JSON.

import type { Sample, Task } from './row.ts';

const task: Task = JSON.parse(process.argv[2]!);
const exported: Record<string, (task: Task) => Promise<Sample>> = await import(`./work/${task.module}.js`);
const sample = await exported[task.name]!(task);

// Idle threads may remain. The result has been checked, so nothing is left to wait for.
process.stdout.write(`\n${JSON.stringify(sample)}\n`, () => process.exit(0));
