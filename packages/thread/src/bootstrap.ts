// The first code of a new thread. It runs from a `data:` URL, as it can have no file, and loads the runtime's scripts.
import { scriptLoader } from '@heddle/common/scripts';
import type { Launch } from './protocol.ts';

const launch = process.getBuiltinModule('node:worker_threads').workerData as Launch;
const load = scriptLoader((name) => launch.scripts.find((script) => script.name === name)!);
(load('@heddle/thread').runThread as (launch: Launch, require: typeof load) => void)(launch, load);
