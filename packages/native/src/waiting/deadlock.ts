import { HeddleError } from '../errors.ts';
import { node } from '../platform/node.ts';
import { selfId } from '../process/self.ts';
import { nameOf, slotOf } from '../process/table.ts';
import { type Blocked, readBlocked } from './record.ts';

/** How the label of a `join` begins. A thread is not held by anyone, so messages word it differently. */
export const END_OF = 'the end of ';

/**
 * Looks for a cycle through this thread, once in each slice of a wait.
 *
 * Records are read one at a time and may be stale, so a cycle at first sight is only a suspect. It is certain once every
 * thread in it has stayed in the same episode and ticked twice. The second tick stands for a look at the lock that began
 * after all of them were seen blocked, and found it held by the next thread, which can release nothing while it is.
 */
export class DeadlockWatch {
  #suspect: Blocked[] | undefined;

  check(): void {
    if (!node) return;
    const before = this.#suspect ?? [];
    const now = before.map(({ id }) => blockedRecord(id));
    if (before.length === 0 || before.some(({ episode }, i) => now[i]?.episode !== episode)) {
      this.#suspect = findCycle();
    } else if (before.every(({ tick }, i) => ((now[i]!.tick - tick) | 0) >= 2)) {
      throw deadlock(before);
    }
  }
}

function blockedRecord(id: number): Blocked | undefined {
  const slot = slotOf(id);
  const blocked = slot < 0 ? undefined : readBlocked(slot);
  return blocked?.id === id && blocked.canDeadlock ? blocked : undefined;
}

/** The shortest cycle of waits that starts at this thread. */
function findCycle(): Blocked[] | undefined {
  const reached = new Map<number, Blocked[]>([[selfId, []]]);
  for (const [id, before] of reached) {
    const blocked = blockedRecord(id);
    if (!blocked) continue;
    const path = [...before, blocked];
    if (blocked.blockers.includes(selfId)) return path;
    for (const next of blocked.blockers) if (!reached.has(next)) reached.set(next, path);
  }
  return undefined;
}

function deadlock(cycle: Blocked[]): HeddleError {
  const lines = cycle.map(({ id, label }, i) => {
    const holder = label.startsWith(END_OF) ? '' : `, held by ${nameOf(cycle[(i + 1) % cycle.length]!.id)}`;
    return `  ${nameOf(id)} waits for ${label}${holder}\n`;
  });
  return new HeddleError(
    'ERR_DEADLOCK',
    `Deadlock:\n${lines.join('')}Take locks in the same order in every thread, and hold none across a join.`,
  );
}

/** For a blocking wait on something that this very thread holds. */
export const selfDeadlock = (label: string, remedy: string): HeddleError =>
  new HeddleError(
    'ERR_DEADLOCK',
    `Deadlock: ${nameOf(selfId)} would wait for ${label}, which it holds itself. ${remedy}`,
  );
