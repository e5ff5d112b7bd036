// The search itself, on programs small enough to reason about.
import { expect, test } from 'vitest';
import { explore } from '../src/search/explore.ts';
import { Point } from '../src/thread/point.ts';
import { Run } from '../src/thread/run.ts';

function search(threads, rules, effort = 0) {
  const starts = threads.map(
    (main) =>
      new Point((history) => {
        const run = new Run(history, 0);
        return run.toStop(() => main(run));
      }),
  );
  return explore(starts, { bound: 0, outcomes: ['done'], ...rules }, effort);
}

test('each preemption adds the interleavings that it should', () => {
  const draws = (run) => [0, 1, 2].map(() => run.perform({ kind: 'add', at: 1, value: 1 })).join('');
  const all = Array.from({ length: 216 }, (_, i) => i.toString(6).padStart(3, '0'));
  const found = [0, 1, 2, 3, 4].map((bound) => search([draws, draws], { bound, outcomes: all }).outcomes.size);
  // The 20 merges of two runs of three, by their number of switches: 2, 4, 8, 4 and 2.
  expect(found).toEqual([2, 6, 14, 18, 20]);
  expect(search([draws, draws], { outcomes: all }, 10_000).outcomes.size).toBe(20);
});

const sleeps = (run) => (run.sleep(1, 0, Infinity) ? 'woken' : 'slice');

test('a wake-one may go to either sleeper', () => {
  const named = (name) => (run) => (run.sleep(1, 0, 5) ? name : undefined);
  const wakes = (run) => {
    run.sleep(2, 0, 1);
    run.perform({ kind: 'wake', at: 1, count: 1, asyncOnly: false });
  };
  const late = (run) => {
    run.sleep(2, 0, 0.5);
    return named('late')(run);
  };
  const outcomes = ['early', 'late', 'done'];
  expect(search([named('early'), late, wakes], { outcomes }).outcomes).toEqual(new Set(outcomes));
});

test('a spurious wake-up costs a disturbance', () => {
  const naps = (run) => (run.sleep(1, 0, 5) ? 'woken' : undefined);
  expect(search([naps], { bound: 0 }).violation).toBeUndefined();
  expect(search([naps], { bound: 1 }).violation).toBe('outcome woken');
});

test('no slice ends a sleep unless a thread has been killed', () => {
  expect(search([sleeps, () => {}], { outcomes: ['done', 'slice'] }).violation).toBe('hang');
  const naps = (run) => (run.sleep(1, 0, Infinity) ? undefined : 'slice');
  const wakes = (run) => {
    run.perform({ kind: 'store', at: 1, value: 1 });
    run.perform({ kind: 'wake', at: 1, count: 1, asyncOnly: false });
  };
  expect(search([naps, wakes], { bound: 2 }).violation).toBeUndefined();
  expect(search([naps, wakes], { mortal: [1] }).violation).toBe('outcome slice');
});

test('a kill may come between any two steps', () => {
  const counts = (run) => {
    for (let i = 0; i < 3; i++) run.perform({ kind: 'add', at: 1, value: 1 });
  };
  const looks = (run) => {
    run.sleep(2, 0, 1);
    return run.perform({ kind: 'load', at: 1 });
  };
  const rules = { mortal: [0], outcomes: ['done', '3'], afterKill: ['0', '1', '2'] };
  const report = search([counts, looks], rules);
  expect(report.violation).toBeUndefined();
  expect(report.outcomes).toEqual(new Set(['done', '0', '1', '2', '3']));
});
