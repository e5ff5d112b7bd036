// Typed arrays, for the sources that make their own views of shared memory. Each access to a word is a step.
import { view } from './words.ts';

const words = view as Record<number, number>;

/** The model has words alone, so each byte has one to itself, from this address on. No object reaches so far. */
const BYTES = 1_000_000;

const double = new globalThis.Float64Array(1);
const halves = new globalThis.Int32Array(double.buffer);

function arrayOf(read: (index: number) => number, write: (index: number, value: number) => void): object {
  function set(values: number[], first: number): void {
    for (const [i, value] of values.entries()) write(first + i, value);
  }
  return new Proxy(
    {},
    {
      get: (_, key) => (key === 'set' ? set : read(Number(key))),
      set(_, key, value: number) {
        write(Number(key), value);
        return true;
      },
    },
  );
}

const doubles = arrayOf(
  (index) => {
    halves.set([words[2 * index]!, words[2 * index + 1]!]);
    return double[0]!;
  },
  (index, value) => {
    double[0] = value;
    [words[2 * index], words[2 * index + 1]] = [halves[0]!, halves[1]!];
  },
);

const bytes = arrayOf(
  (index) => words[BYTES + index]!,
  (index, value) => {
    words[BYTES + index] = value;
  },
);

/** A class whose `new` gives this array, whatever the arguments. */
const giving = (array: object): object => new Proxy(class {}, { construct: () => array });

const [ints, floats, octets] = [view, doubles, bytes].map(giving);

export { floats as Float64Array, ints as Int32Array, octets as Uint8Array };
