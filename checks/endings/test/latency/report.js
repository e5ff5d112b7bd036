// One back end's share of `main.js`.
import { backend } from '@heddle/native';
import { MEASURES, witness } from './measures.js';

const tries = Number(process.argv[2]);
console.log(`\n${backend}: the worst of ${tries}`);

for (const { title, bound, unit, measure } of MEASURES) {
  let worst = 0;
  for (let i = 0; i < tries; i++) worst = Math.max(worst, await measure());
  const holds = worst <= bound;
  if (!holds) process.exitCode = 1;
  const figure = `${worst.toFixed(unit === '%' ? 2 : 0)} ${unit}`.padStart(9);
  console.log(`  ${title.padEnd(66)}${figure}  ${holds ? 'within' : 'PAST'} ${bound} ${unit}`);
}
await witness.stop();
