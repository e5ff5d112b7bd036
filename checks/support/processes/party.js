// node party.js FOLDER: runs the job in that folder, as a thread would run its function, and leaves the outcome there.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { testing, threadLocal } from '@heddle/native/internal';
import { cellsAt } from './cells.js';

const folder = process.argv[2];
const job = deserialize(readFileSync(join(folder, 'job')));
const require = createRequire(job.testPath);
const { pack, unpack } = require(job.transferPath);

testing.switchOff(job.switches);
const data = unpack(job.data);
for (const [key, path] of job.cells) data[key] = cellsAt(path);

// A process that is parked can answer no question, so it says so beforehand.
const isParked = cellsAt(join(folder, 'parked'));
for (const { words } of threadLocal('opened').objects.values()) {
  const sleep = words.domain.sleep.bind(words.domain);
  words.domain.sleep = (...args) => {
    Atomics.store(isParked, 0, 1);
    const wasWoken = sleep(...args);
    Atomics.store(isParked, 0, 0);
    return wasWoken;
  };
}

// Vitest has rewritten each `import()` in the function as a call of this name, with a path of its own making.
const load = async (path) => require(path.replace(/^.*\/(\w+)\/dist\/index\.js$/, '@heddle/$1'));
const fn = new Function('__vite_ssr_dynamic_import__', `return ${job.source}`)(load);
let outcome;
try {
  outcome = { value: await fn(data) };
} catch (error) {
  outcome = { error };
}
writeFileSync(join(folder, 'outcome'), serialize(pack(outcome)));
process.exit();
