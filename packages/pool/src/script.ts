// All of this package that runs in a pool's threads. The runtime of `@heddle/thread` loads it as a script.
export { drive } from './driver/runner.ts';
