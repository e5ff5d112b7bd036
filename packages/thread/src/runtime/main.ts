// The life of a spawned thread, from the end of its preloads to its last line.
import { threadId } from 'node:worker_threads';
import { isKeptAlive, selfId, threads } from '@heddle/native/internal';
import { type Encoded, encodeThrown, encodeToSend, importClasses } from '@heddle/transfer/internal';
import { runDestructors, runDestructorsNow } from '../destructors.ts';
import { announceFailure } from '../failures.ts';
import { local } from '../local.ts';
import { joinOutput } from '../output.ts';
import type { Driver, EntryFunction, Exports, Launch, OutcomeMessage } from '../protocol.ts';
import { EXITED, EXITED_WITH_VALUE, RETURNED, STALLED, THREW, ThreadRecord } from '../record.ts';
import { drain, watchFileJobs } from './drain.ts';
import { defaultExportOf, loadExports } from './load.ts';
import { importFrom } from './modules.ts';
import { openData } from './worker-data.ts';

type LoadScript = (name: string) => Exports;

export function runThread(launch: Launch, loadScript: LoadScript): void {
  new Runtime(launch).start(loadScript);
}

class Runtime {
  readonly #launch: Launch;
  readonly #record: ThreadRecord;
  /** Taken before the entry can replace it. */
  readonly #exit = process.exit;
  /** All that has gone wrong. The first is what `join` throws. */
  readonly #errors: unknown[] = [];
  #result: unknown;
  #isEnding = false;
  #isReported = false;
  #loopRanDry = false;

  constructor(launch: Launch) {
    this.#launch = launch;
    this.#record = ThreadRecord.open(launch.record);
  }

  start(loadScript: LoadScript): void {
    const { nice, driver, terminals } = this.#launch;
    const record = this.#record;
    if (record.region.name) threads.nameSelf(record.region.name);
    if (nice !== undefined) threads.setNice(selfId, nice);
    if (!record.begin(threadId)) this.#stop();

    local.record = record;
    local.exit = (value) => {
      // A driver's own result is nothing, so a value is no use to anyone.
      if (driver) record.setCause(EXITED_WITH_VALUE);
      if (!this.#isReported) this.#errors.push(...runDestructorsNow());
      return this.#report(value);
    };
    if (local.destructors.size > 0) record.noteDestructor();
    joinOutput(terminals);
    watchFileJobs();

    process.on('uncaughtException', (error) => {
      // A listener of the program's own takes charge, as it would in any worker.
      if (process.listenerCount('uncaughtException') === 1) this.#fail(error);
    });
    process.on('beforeExit', () => {
      // An earlier listener may have given the loop more to wait for.
      this.#loopRanDry = !isKeptAlive();
    });
    process.on('exit', (code) => this.#onExit(code));
    this.#run(loadScript).then(
      (value) => this.#end(value),
      (error) => this.#fail(error),
    );
  }

  async #run(loadScript: LoadScript): Promise<unknown> {
    const { entry, driver, port } = this.#launch;
    await importClasses(this.#launch.classes, (url) => importFrom(entry, url));
    const finalData = openData(this.#launch.data);
    local.loading = 'url' in entry ? entry.url : undefined;
    const exports = await loadExports(entry);
    local.loading = undefined;
    const data = finalData();
    const main = (): EntryFunction => defaultExportOf(exports, entry);
    if (!driver) return main()(data);
    const drive = loadScript(driver.name).drive as Driver<unknown>;
    return drive({ exports, main, data, port, isEnding: () => this.#isEnding }, driver.argument);
  }

  #fail(error: unknown): void {
    this.#errors.push(error);
    void this.#end(undefined);
  }

  async #end(value: unknown): Promise<void> {
    if (this.#isEnding) return;
    this.#isEnding = true;
    this.#loopRanDry = false;
    this.#result = value;
    // Loggers first, since a destructor may close what they write to. Then whatever the destructors have begun.
    await drain(this.#record.description);
    const hasDestructors = local.destructors.size > 0;
    this.#errors.push(...(await runDestructors()));
    if (hasDestructors) await drain(this.#record.description);
    this.#report(value);
  }

  /** For an exit that the runtime did not ask for. */
  #onExit(code: number): void {
    const record = this.#record;
    if (record.outcome !== 0) return;
    // The entry was done by then. Only a destructor that can never finish takes its result away.
    if (this.#errors.length > 0 || (this.#isEnding && !this.#loopRanDry)) {
      this.#publishOutcome(this.#result);
      return;
    }
    record.setCause(this.#loopRanDry ? STALLED : EXITED, code);
    if (!this.#launch.driver) announceFailure(record, record.death());
  }

  #report(value: unknown): never {
    this.#publishOutcome(value);
    // The last listener, so that no line of the program's runs after `join` has returned.
    process.on('exit', () => {
      threads.finishSelf();
      this.#record.end();
    });
    return this.#stop();
  }

  #publishOutcome(value: unknown): void {
    const errors = this.#errors;
    const { description } = this.#record;
    if (this.#isReported) return;
    this.#isEnding = this.#isReported = true;
    try {
      if (errors.length === 0) this.#publish(RETURNED, encodeToSend(value, 'result'));
    } catch (error) {
      errors.push(error);
    }
    if (errors.length === 0) return;
    const [first, ...rest] = errors;
    for (const error of rest) console.error(`Heddle: ${description} had failed already, and then also:`, error);
    // Before the outcome is out, or the process could end between the two.
    if (!this.#launch.driver) announceFailure(this.#record, first);
    this.#publish(THREW, encodeThrown(first));
  }

  /** The spawner reads the port, which carries anything. Other joiners read the record, which carries what fits. */
  #publish(outcome: number, encoded: Encoded): void {
    const { port } = this.#launch;
    encoded.send((message, transfer) => port.postMessage({ outcome: message } satisfies OutcomeMessage, transfer));
    this.#record.publish(outcome, encoded);
  }

  #stop(): never {
    this.#exit.call(process);
    for (;;); // The engine stops the thread at its next check for interrupts, which a loop makes.
  }
}
