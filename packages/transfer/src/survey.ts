import { eachChild, isObject, stepTo } from './graph.ts';

/** Every object that a value holds, with the way to each. */
export class Survey {
  /** Each object, function and symbol, to the container that it was first seen in. */
  readonly found: Map<unknown, object | undefined> = new Map();
  /** A lower bound on the value's size in bytes. */
  weight = 0;
  readonly #name: string;

  /** `name` is what messages call the value. `isLeaf` says which objects not to look into. */
  constructor(root: unknown, name: string, isLeaf: (value: object) => boolean) {
    this.#name = name;
    this.#note(root, undefined);
    for (const value of this.found.keys()) {
      if (isObject(value) && !isLeaf(value)) eachChild(value, (child) => this.#note(child, value));
    }
  }

  /** `data.opts.onDone is a function, which cannot cross threads. Send…` */
  refuse(value: unknown, problem: string, cause?: unknown): TypeError {
    const steps: string[] = [];
    for (let child = value, parent = this.found.get(child); parent; child = parent, parent = this.found.get(child)) {
      steps.push(stepTo(parent, child));
    }
    return new TypeError(`${this.#name}${steps.reverse().join('')} ${problem}`, cause ? { cause } : undefined);
  }

  #note(value: unknown, container: object | undefined): void {
    this.weight += typeof value === 'string' ? value.length : 1;
    if ((!isObject(value) && typeof value !== 'function' && typeof value !== 'symbol') || this.found.has(value)) return;
    this.found.set(value, container);
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) this.weight += value.byteLength;
  }
}
