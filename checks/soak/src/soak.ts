// The driver: it kills parties at random, sees that the others go on, and replaces them.
import { setTimeout } from 'node:timers/promises';
import { monotonicTime, waits } from '@heddle/native';
import { NOBODY, PHASES, type Phase } from './control.ts';
import { contextOf, type Running, type Settings } from './parties/job.ts';
import { processes } from './parties/processes.ts';
import { threads } from './parties/threads.ts';
import { loadWorkload } from './workload.ts';

/** Milliseconds without a step that count as a hang. */
const HANG = 30_000;

export const LAUNCHERS = { threads, processes } as const;

export interface Plan extends Settings {
  readonly parties: keyof typeof LAUNCHERS;
  readonly kills: number;
}

export interface Tally {
  /** Steps that the killed parties completed. */
  steps: number;
  /** How many were killed in each phase. */
  readonly killed: Record<Phase, number>;
}

/** Rejects at a hang, at a party's error, or if the books are out. */
export async function soak(plan: Plan): Promise<Tally> {
  const workload = await loadWorkload(plan.workload);
  const launcher = LAUNCHERS[plan.parties](workload, HANG);
  const context = contextOf(launcher.memory, plan);
  const { control, random } = context;
  const tally: Tally = { steps: 0, killed: Object.fromEntries(PHASES.map((phase) => [phase, 0])) as Tally['killed'] };
  const parties = new Map<number, Running>();
  const slots = Array.from({ length: workload.parties ?? 3 }, (_, slot) => slot);

  function launch(slot: number): void {
    control.reset(slot);
    parties.set(slot, launcher.launch({ ...plan, slot, seed: random(2 ** 31) }));
  }

  async function kill(slot: number): Promise<void> {
    const party = parties.get(slot)!;
    parties.delete(slot);
    control.doom(slot);
    await party.kill();
  }

  /** Waits until each of these parties has completed so many more steps. A party's start counts as one. */
  async function advance(some: number[], steps: number): Promise<void> {
    const goals = some.map((slot) => ({ slot, goal: control.stepsOf(slot) + steps }));
    const deadline = monotonicTime() + HANG;
    for (const { slot, goal } of goals) {
      while (control.stepsOf(slot) < goal) {
        for (const party of parties.values()) party.check();
        if (monotonicTime() > deadline) throw new Error(`Party ${slot} hangs after ${control.kills} kills. ${state()}`);
        await setTimeout(control.isRushing ? 1 : 10);
      }
    }
  }

  const state = (): string =>
    `Phases: ${slots.map((slot) => control.phaseOf(slot)).join(', ')}. Waits: ${JSON.stringify(waits())}`;

  try {
    slots.forEach(launch);
    await advance(slots, 1);
    for (; control.kills < plan.kills; control.kills++) {
      const victim = random(slots.length);
      control.victim = victim;
      await advance([victim], 2 + random(10));
      await kill(victim);
      control.victim = NOBODY;
      tally.steps += control.stepsOf(victim);
      tally.killed[control.phaseOf(victim)]++;
      workload.afterKill?.(launcher.shared, context, victim);
      // The first step may have begun before the death. The second shows that it left nobody stuck.
      if (!workload.needsAll) await advance([...parties.keys()], 2);
      control.isResting = true;
      launch(victim);
      await advance([victim], 1);
      control.isResting = false;
      if (workload.needsAll) await advance(slots, 2);
    }
    await Promise.all(slots.map(kill));
    workload.finish?.(launcher.shared, context, HANG);
    return tally;
  } finally {
    await Promise.allSettled([...parties.keys()].map(kill));
    launcher.close();
  }
}
