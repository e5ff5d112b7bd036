import type { Random } from './random.ts';

/** A text of up to about 2 ** `bits` characters that shows if it is torn: a random number, over and over. */
export function payload(random: Random, bits: number): string {
  const times = 1 + random(1 << random(bits - 3));
  return `${times}:${random(1e5)};`.repeat(times);
}

export function checkWhole(text: string): void {
  const unit = text.slice(0, text.indexOf(';') + 1);
  if (!unit || text !== unit.repeat(Number.parseInt(unit, 10)))
    throw new Error(`A value is torn: ${text.slice(0, 80)}`);
}
