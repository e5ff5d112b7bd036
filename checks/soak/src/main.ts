import { parseArgs } from 'node:util';
import { backend } from '@heddle/native';
import { LAUNCHERS, type Plan, soak } from './soak.ts';
import { loadWorkload, type Recovery, workloadNames } from './workload.ts';

const names = workloadNames();

const USAGE = `Usage: soak [options]
  --parties KIND   threads (the default) or processes
  --workload NAME  ${names.join(', ')}; may be repeated (all)
  --kills N        parties to kill in each workload (5000)
  --jobs N         workloads to run side by side (5)
  --seed N         decides the steps and the victims, though not the timing (random)
  --recover HOW    repair: undo the half-made move (the default)
                   ignore: pass a recover that does nothing
                   none:   leave recover out
  --sabotage       have each workload do something wrong, so that it must fail`;

function whole(name: string, text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new Error(`--${name} must be a positive whole number, not "${text}"`);
}

function oneOf<T extends string>(name: string, text: string, choices: T[]): T {
  if (choices.includes(text as T)) return text as T;
  throw new Error(`--${name} must be one of ${choices.join(', ')}, not "${text}"`);
}

async function namesFor(parties: Plan['parties']): Promise<string[]> {
  const workloads = await Promise.all(names.map(loadWorkload));
  return names.filter((_, index) => parties === 'processes' || workloads[index]!.create);
}

async function parse(args: string[]): Promise<{ plans: Plan[]; jobs: number }> {
  const { values } = parseArgs({
    args,
    options: {
      parties: { type: 'string', default: 'threads' },
      workload: { type: 'string', multiple: true },
      kills: { type: 'string', default: '5000' },
      jobs: { type: 'string', default: '5' },
      seed: { type: 'string', default: String(1 + Math.floor(Math.random() * 1e6)) },
      recover: { type: 'string' },
      sabotage: { type: 'boolean', default: false },
    },
  });
  const { sabotage, recover = sabotage ? 'ignore' : 'repair' } = values;
  const parties = oneOf('parties', values.parties, Object.keys(LAUNCHERS) as Plan['parties'][]);
  const choices = await namesFor(parties);
  const plans = (values.workload ?? choices).map((workload) => ({
    workload: oneOf('workload', workload, choices),
    parties,
    kills: whole('kills', values.kills),
    seed: whole('seed', values.seed),
    recovery: oneOf<Recovery>('recover', recover, ['repair', 'ignore', 'none']),
    sabotage,
  }));
  return { plans, jobs: Math.min(plans.length, whole('jobs', values.jobs)) };
}

async function run(plan: Plan): Promise<void> {
  const title = `${plan.workload} on ${backend}, ${plan.parties}, seed ${plan.seed}`;
  try {
    const { steps, killed } = await soak(plan);
    const phases = Object.entries(killed).flatMap(([phase, count]) => (count > 0 ? `${count} ${phase}` : []));
    console.log(`${title}: ${steps} steps, ${plan.kills} kills, of which ${phases.join(', ')}; the books balance`);
  } catch (error) {
    console.error(`${title}: FAILED. ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

const { plans, jobs } = await parse(process.argv.slice(2)).catch((error: Error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
});

// Each workload has a listener for the exit, which ends its processes.
process.setMaxListeners(0);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

await Promise.all(
  Array.from({ length: jobs }, async () => {
    for (let plan = plans.shift(); plan; plan = plans.shift()) await run(plan);
  }),
);
