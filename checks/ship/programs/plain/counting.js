import { workerData } from 'node:worker_threads';
import { registerClass } from '@heddle/pool';

export class Step {
  constructor(number) {
    this.number = number;
  }
}
registerClass(Step);

const first = workerData?.from;
let marks = 0;

export const mark = () => ++marks;

export default function* count({ signal }) {
  for (let number = first; ; number++) {
    signal.throwIfAborted();
    yield new Step(number);
  }
}
