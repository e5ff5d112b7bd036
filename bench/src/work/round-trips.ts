// One small message to another process and back. Both sides wait in their event loops, so each trip is two async wake-ups.
import assert from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Sample, Task } from '../row.ts';
import { measureLoop } from './measure.ts';
import { freshName } from './opened.ts';

interface Kit {
  /** For the parent: gives a function that sends a message and awaits the answer. */
  connect(child: ChildProcess, name: string): Promise<(message: object) => Promise<unknown>>;
  echo(name: string): Promise<unknown>;
}

async function openQueues(name: string) {
  const { SharedQueue } = await import('@heddle/queue');
  const open = (way: string) => SharedQueue.open<object>(`${name} ${way}`, { maxBytes: 2 ** 20 });
  return { there: open('there'), back: open('back') };
}

const kits: Record<string, Kit> = {
  heddle: {
    async connect(_, name) {
      const { there, back } = await openQueues(name);
      return (message) => {
        there.push(message);
        return back.popAsync();
      };
    },
    async echo(name) {
      const { there, back } = await openQueues(name);
      for await (const message of there) back.push(message);
    },
  },
  send: {
    async connect(child) {
      let answer: (message: unknown) => void;
      child.on('message', (message) => answer(message));
      return (message) =>
        new Promise((resolve) => {
          answer = resolve;
          child.send(message);
        });
    },
    echo: async () => process.on('message', (message) => process.send!(message)),
  },
};

export async function roundTrip(task: Task): Promise<Sample> {
  const name = freshName();
  const child = fork(fileURLToPath(import.meta.url), [task.kit, name], { stdio: 'ignore' });
  const ask = await kits[task.kit]!.connect(child, name);
  await ask({});
  let id = 0;
  return measureLoop(task, 1, async () => assert.equal(((await ask({ id: ++id })) as { id: number }).id, id));
}

if (process.send) await kits[process.argv[2]!]!.echo(process.argv[3]!);
