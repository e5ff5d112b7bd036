/** A whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

/** The same numbers for the same seed: a counter, scrambled. */
export function seeded(seed: number): Random {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  return (bound) => {
    counter = (counter + 0x9e3779b9) | 0;
    const mixed = Math.imul(counter ^ (counter >>> 15), 0x297a2d39);
    return ((mixed ^ (mixed >>> 13)) >>> 0) % bound;
  };
}
