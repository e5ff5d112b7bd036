// What a party does, be it a thread or a process.
import { nap } from '../nap.ts';
import { loadWorkload, type Party } from '../workload.ts';
import { contextOf, type Job } from './job.ts';

/** Milliseconds. Naps end at multiples of it on the clock, so that the parties wake together and contend. */
const NAP = 20;
/** The milliseconds after each nap for which the victim's rivals work. The victim itself never rests. */
const BURST = 2;

export interface Assignment {
  readonly job: Job;
  readonly shared: unknown;
  readonly memory: Int32Array;
  /** False once the party should end by itself. */
  readonly isWanted?: () => boolean;
}

export default async function work({ job, shared, memory, isWanted = () => true }: Assignment): Promise<void> {
  const { slot } = job;
  const context = contextOf(memory, job);
  const { control, random } = context;
  const party: Party = {
    ...context,
    slot,
    enter: (phase) => control.enter(slot, phase),
    either(call, callAsync) {
      const isAsync = random(4) === 0;
      party.enter(isAsync ? 'waiting async' : 'waiting');
      return isAsync ? callAsync() : call();
    },
    hold() {
      party.enter('holding');
      // Some of these are short, so that kills land in the primitive's own code too.
      for (let spins = random(1 << random(12)); spins > 0; spins--) Atomics.load(memory, 0);
    },
  };

  const workload = await loadWorkload(job.workload);
  const step = workload.start(shared, party);
  for (let wokeAt = 0; ; ) {
    party.enter('elsewhere');
    control.countStep(slot);
    const burst = control.victim === slot ? Infinity : (workload.burst ?? BURST);
    if (!control.isRushing || Date.now() - wokeAt >= burst) {
      do {
        if (!isWanted()) return;
        nap(NAP - (Date.now() % NAP));
      } while (control.isResting);
      wokeAt = Date.now();
    }
    await step();
  }
}
