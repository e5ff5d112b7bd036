import { bundle, type Edit } from './bundle.ts';
import type { Scenario } from './scenarios/scenario.ts';
import { explore, type Report } from './search/explore.ts';
import type { Host } from './thread/host.ts';
import { Point } from './thread/point.ts';
import { ModelPromise } from './thread/promise.ts';
import { Run } from './thread/run.ts';

type Scenarios = Record<string, Scenario>;
type Load = (host: Host, promise: typeof ModelPromise) => Scenarios;

/** The packages' code, with or without planted faults, and the scenarios that use it. */
export class Model {
  readonly scenarios: Scenarios;
  readonly #load: Load;
  /** Each thread has its own copy of every module, as a worker has. */
  readonly #copies: { host: Host; scenarios: Scenarios }[] = [];

  private constructor(code: string) {
    this.#load = new Function('host', 'Promise', code) as Load;
    this.scenarios = this.#copy(0).scenarios;
  }

  static async build(edits: readonly Edit[] = []): Promise<Model> {
    return new Model(await bundle(edits));
  }

  /** Tries every schedule of a scenario within its bound, or `mostBound` if that is less, and others until it has seen `effort` states. */
  check(name: string, effort = 0, mostBound = Infinity): Report {
    const scenario = this.scenarios[name];
    if (!scenario) throw new RangeError(`There is no scenario "${name}".`);
    const starts = scenario.threads.map((_, thread) => this.#start(name, thread));
    return explore(starts, { ...scenario, bound: Math.min(scenario.bound, mostBound) }, effort);
  }

  #start(name: string, thread: number): Point {
    const { host, scenarios } = this.#copy(thread);
    const { share, threads, spins = 0, opened = false } = scenarios[name]!;
    return new Point((history) => {
      for (const reset of host.resets) reset();
      host.run = new Run(history, spins);
      host.run.isOpened = opened;
      return host.run.toStop(() => threads[thread]!(share()));
    });
  }

  #copy(thread: number): { host: Host; scenarios: Scenarios } {
    const host: Host = { thread, resets: [], run: new Run([], 0) };
    this.#copies[thread] ??= { host, scenarios: this.#load(host, ModelPromise) };
    return this.#copies[thread];
  }
}
