// Bare workers that start each round together, so that every contestant runs on the same threads and none pays for them.

import { once } from 'node:events';
import { type Transferable, Worker } from 'node:worker_threads';
import { type Cost, costOf } from './measure.ts';

/** Does one thread's share of a round, and returns a number for the caller to check or report. */
export type Share = (count: number) => number;

/** What `crew-member.ts` starts from. The module's default export turns `data` and `index` into a `Share`. */
export interface Orders {
  module: string;
  data: unknown;
  index: number;
  threads: number;
  /** How many times a member has come to the start of a round. */
  arrivals: Int32Array;
}

export interface Report {
  start: number;
  end: number;
  result: number;
}

export interface Member<Data> {
  data: Data;
  transfer?: Transferable[];
}

/** The wall time runs from the first member's start to the last one's end. */
export type Round = (count: number) => Promise<Cost & { results: number[] }>;

export async function startCrew<Data>(module: string, members: Member<Data>[]): Promise<Round> {
  const arrivals = new Int32Array(new SharedArrayBuffer(4));
  const reply = async (worker: Worker): Promise<Report> => (await once(worker, 'message'))[0];
  const workers: Worker[] = [];
  // One at a time: under the flags that V8's lock needs, a process that starts several at once sometimes hangs.
  for (const [index, { data, transfer }] of members.entries()) {
    const workerData: Orders = { module, data, index, threads: members.length, arrivals };
    workers.push(new Worker(new URL('crew-member.js', import.meta.url), { workerData, transferList: transfer }));
    await reply(workers[index]!);
  }

  return async (count) => {
    let reports: Report[] = [];
    const { cpu } = await costOf(async () => {
      for (const worker of workers) worker.postMessage(count);
      reports = await Promise.all(workers.map(reply));
    });
    const wall = Math.max(...reports.map(({ end }) => end)) - Math.min(...reports.map(({ start }) => start));
    return { wall, cpu, results: reports.map(({ result }) => result) };
  };
}
