/** The tiny task that every pool runs. */
export default ({ a, b }: { a: number; b: number }): number => a + b;
