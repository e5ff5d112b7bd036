/** Fills this thread's heap. It copies, as Node 26 can hang at the limit in a loop of `new Array(n).fill()`. */
export function exhaustHeap() {
  const filler = new Array(1000).fill(0);
  for (const kept = []; ; ) kept.push(filler.slice());
}
