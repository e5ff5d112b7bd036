// The spawner's half of an entry: turning it into something that can be sent. `runtime/load.ts` is the other half.
import { isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { show, wrongType } from '@heddle/native/internal';
import type { EntryDescription } from './protocol.ts';

/** What a thread runs: a self-contained function, or a module (URL, or absolute path) whose default export is one. */
export type Entry<Data, Result> = ((data: Data) => Result) | URL | string;

/** `api` is the function that the user called with this entry. */
export function describeEntry(entry: unknown, api: object): EntryDescription {
  const file = callerOf(api);
  return typeof entry === 'function' ? { source: sourceOf(entry), file } : { url: urlOf(entry), file };
}

function urlOf(entry: unknown): string {
  if (entry instanceof URL) return entry.href;
  if (typeof entry !== 'string') throw wrongType('entry', 'a function, a URL or an absolute path', entry);
  if (isAbsolute(entry)) return pathToFileURL(entry).href;
  if (/^(file|data):/.test(entry)) return entry;
  throw new TypeError(`entry must be a URL or an absolute path. Write new URL(${show(entry)}, import.meta.url).`);
}

function sourceOf(entry: object): string {
  const source = Function.prototype.toString.call(entry);
  if (/^class\b/.test(source)) throw new TypeError('entry must be a function, not a class');
  if (/\{\s*\[native code\]\s*\}$/.test(source)) {
    throw new TypeError(
      'entry is a bound or built-in function, which has no text to send. Pass its arguments as data.',
    );
  }
  return source;
}

/** The file that called `api`, or a name in the working directory if the caller has no file. */
function callerOf(api: object): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.prepareStackTrace = (_, sites) => sites;
    Error.stackTraceLimit = 4;
    Error.captureStackTrace(trace, api as () => void);
    for (const site of trace.stack ?? []) {
      const name = site.getFileName?.();
      if (name?.startsWith('file:')) return fileURLToPath(name);
      if (name && isAbsolute(name)) return name;
    }
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
  return join(process.cwd(), '[inline].js');
}
