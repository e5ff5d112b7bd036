import { fileURLToPath } from 'node:url';
import { runChild, type Verdict } from './child.ts';
import { firstCore, prepare } from './needs.ts';
import type { Contestant, Outcome, Row, RowResult, Task } from './row.ts';

export interface RunOptions {
  smoke: boolean;
  /** Overrides each row's own number. */
  runs?: number;
}

const TRIAL = fileURLToPath(new URL('trial.js', import.meta.url));
const DEFAULT_RUNS = 5;
const DEFAULT_TIMEOUT = 60;
/** A smoke run may share its machine with anything, so only a contestant known to stall is given up on early. */
const SMOKE_TIMEOUT = { usual: 60, stalls: 10 };
const SMOKE_ATTEMPTS = 3;

function runTrial(row: Row, contestant: Contestant, smoke: boolean): Promise<Verdict> {
  const task: Task = { threads: 1, size: 0, operation: '', ...row.work, ...contestant.work, smoke };
  const pin = row.needs?.includes('taskset') ? ['taskset', '-c', firstCore()] : [];
  const node = [process.execPath, ...(row.flags ?? []), ...(contestant.flags ?? [])];
  const seconds = smoke ? SMOKE_TIMEOUT[contestant.stalls ? 'stalls' : 'usual'] : (row.timeout ?? DEFAULT_TIMEOUT);
  return runChild([...pin, ...node, TRIAL, JSON.stringify(task)], contestant.env ?? {}, seconds);
}

async function addTrial(row: Row, outcome: Outcome, smoke: boolean): Promise<void> {
  const verdict = await runTrial(row, outcome.contestant, smoke);
  if (verdict.kind === 'done') outcome.samples.push(verdict.sample);
  else if (verdict.kind === 'failed') outcome.failed = verdict.reason;
  else if (outcome.contestant.stalls) outcome.stalled++;
  else outcome.failed = 'The trial stalled, and was ended';
}

/** The contestants take turns, and a different one starts each round, so that drift in the machine falls on all alike. */
export async function runRow(row: Row, { smoke, runs }: RunOptions): Promise<RowResult> {
  const outcomes = row.contestants.map((contestant): Outcome => {
    const skipped = prepare([...(row.needs ?? []), ...(contestant.needs ?? [])]);
    return { contestant, samples: [], stalled: 0, skipped };
  });
  const rounds = smoke ? SMOKE_ATTEMPTS : (runs ?? row.runs ?? DEFAULT_RUNS);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < outcomes.length; turn++) {
      const outcome = outcomes[(round + turn) % outcomes.length]!;
      const isOver = outcome.skipped || outcome.failed || (smoke && outcome.samples.length > 0);
      if (!isOver) await addTrial(row, outcome, smoke);
    }
  }
  return { row, outcomes };
}
