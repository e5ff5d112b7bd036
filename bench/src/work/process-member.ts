import { costOf, now } from './measure.ts';
import type { AsyncShare } from './process-crew.ts';

const [module, data] = process.argv.slice(2);
const share: AsyncShare = await (await import(module!)).default(JSON.parse(data!));

process.on('message', async (count: number) => {
  let result = 0;
  const start = now();
  const { cpu } = await costOf(async () => {
    result = await share(count);
  });
  process.send!({ start, end: now(), cpu, result });
});
process.on('disconnect', () => process.exit());
process.send!('ready');
