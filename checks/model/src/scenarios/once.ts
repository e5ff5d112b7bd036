import { Once } from '@heddle/once';
import { Cell, delay, pause, recover, together } from './actions.ts';
import { type Scenario, sharing } from './scenario.ts';

const share = () => ({ once: new Once<number>(), made: new Cell() });
type Main = (shared: ReturnType<typeof share>) => unknown;
const scenario = sharing(share);

/** Gives 1 the first time that it gets to its end, then 2. A maker may follow a dead one, but never overlap another. */
function make(made: Cell): number {
  recover();
  return made.add(1) + 1;
}

const calls: Main = ({ once, made }) => once.call(() => make(made));
const hurries: Main = ({ once, made }) => once.call(() => make(made), { timeout: 2 });
const looks: Main = ({ once }) => once.value ?? 'not yet';
const throws: Main = ({ once }) =>
  once.call(() => {
    pause(2);
    throw 'threw';
  });
const callsAsync: Main = ({ once, made }) => once.callAsync(() => make(made));
const rejects: Main = async ({ once }) => {
  try {
    await once.callAsync(async () => {
      await delay(2);
      throw 'threw';
    });
  } catch (error) {
    if (error !== 'threw') throw error;
  }
};

export const once: Record<string, Scenario> = {
  'three callers': scenario(3, [calls, calls, callsAsync], { outcomes: ['1'] }),
  'a look at the value': scenario(3, [calls, calls, looks], { outcomes: ['1', 'not yet'] }),
  'a maker that throws': scenario(2, [throws, hurries, calls], { outcomes: ['1', 'threw', 'ERR_TIMEOUT'] }),
  'tasks of one thread': scenario(3, [together(rejects, callsAsync), calls], { outcomes: ['1', 'done'] }),
  'a kill': scenario(2, [calls, calls, callsAsync], { outcomes: ['1'], mortal: [0, 1, 2], afterKill: ['2'] }),
};
