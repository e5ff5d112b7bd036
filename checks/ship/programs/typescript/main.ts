import { cases } from './cases.ts';

async function main(): Promise<void> {
  for (const check of Object.values(cases)) await check();
  console.log('done');
}

main();
