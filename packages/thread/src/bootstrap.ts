// How the runtime gets into a new worker. It needs no file of ours, which a bundle would lack.
import { compileFunction } from 'node:vm';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import type { Launch } from './protocol.ts';
import source from './runtime/main.ts?standalone';

const BOOTSTRAP =
  '{const{getBuiltinModule:r}=process,{source,options}=r("node:worker_threads").workerData.runtime;' +
  'r("node:vm").compileFunction(source,["require"],options)(r)}';

/** `eval` leaves these behind as globals, where they would fool a module about its format. */
const TIDY = 'for(const name of["require","module","exports","__filename","__dirname"])delete globalThis[name];';

const PRELOADING = /--(import|(experimental[-_])?loader|experimental-(default-)?config-file)\b/;

let runtime: Launch['runtime'] | undefined;

export function startWorker(launch: Omit<Launch, 'runtime'>, options: WorkerOptions): Worker {
  runtime ??= parseRuntime();
  const workerData: Launch = { ...launch, runtime };
  return mayHavePreloads()
    ? new Worker(new URL(`data:text/javascript,${BOOTSTRAP}`), { ...options, workerData })
    : new Worker(TIDY + BOOTSTRAP, { ...options, workerData, eval: true });
}

/** Once, here, so that no thread has to. */
function parseRuntime(): Launch['runtime'] {
  const filename = 'heddle:thread';
  const { cachedData } = compileFunction(source, ['require'], { filename, produceCachedData: true });
  return { source, options: { filename, cachedData } };
}

/** `eval` starts a tenth sooner than a `data:` URL does, but Node then skips `--import` and loaders. */
function mayHavePreloads(): boolean {
  const { execArgv, env, versions } = process;
  return Boolean(versions.bun ?? versions.deno) || PRELOADING.test(`${execArgv} ${env.NODE_OPTIONS}`);
}
