// The one way in which Heddle starts a `Worker`.
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { type Embedded, type Script, scriptOf } from '@heddle/common/scripts';
import { nativeScript } from '@heddle/native/internal';
import { transferScript } from '@heddle/transfer/internal';
import { embedded } from '#embedded';
import bootstrap from './bootstrap.ts?text';
import type { Launch } from './protocol.ts';
import { refusal } from './record.ts';

const scripts = new Map<Embedded, Script>();

function cachedScriptOf(owner: Embedded): Script {
  if (!scripts.has(owner)) scripts.set(owner, scriptOf(owner));
  return scripts.get(owner)!;
}

/** Node gives a worker on a `data:` URL the same preloads and loaders as one on a file. With `eval` it skips some. */
export function startWorker(launch: Omit<Launch, 'scripts'>, more: Embedded[], options: WorkerOptions): Worker {
  try {
    const workerData: Launch = {
      ...launch,
      scripts: [nativeScript, transferScript, embedded, ...more].map(cachedScriptOf),
    };
    return new Worker(new URL(`data:text/javascript,${encodeURIComponent(bootstrap)}`), { ...options, workerData });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (/^(ERR_WORKER_INIT_FAILED|EMFILE|ENFILE)$/.test(`${code}`)) throw refusal(cause);
    if (code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw cause;
    throw Object.assign(new TypeError(`execArgv or env has a flag that a thread cannot take. ${message}`, { cause }), {
      code,
    });
  }
}
