// Processes that open, sweep and end, through the real `opened/protocol.ts`. What must hold is checked against notes
// that the protocol cannot see, in the same step as the act that might break it.
import { type Opener, sweep, tryOpen } from '../../../../packages/native/src/opened/protocol.ts';
import type { Machine } from '../thread/operation.ts';
import { fail, inTurn, pause } from './actions.ts';
import { ModelFile, systemCall } from './file-system.ts';
import { type Scenario, sharing } from './scenario.ts';

/** Counts the objects that have been made. A file that holds a whole one holds its number, its generation. */
const GENERATIONS = 10;
const HALF_MADE = -1;

// The notes on each process: whether it is opening or has the object, and then the file and the generation that it has.
const isActive = (thread: number): number => 20 + thread;
const fileOf = (thread: number): number => 30 + thread;
const generationOf = (thread: number): number => 40 + thread;

const me = host.thread;

const isUnused = ({ get, living }: Machine, file: number): boolean => living.every((it) => get(fileOf(it)) !== file);

class Attempt implements Opener {
  readonly file = ModelFile.open(true, isUnused)!;
  /** The generations up to this one had ended when the open began. */
  readonly #lastEnded: number;
  readonly #refusal: keyof Opener | undefined;
  #generation = 0;

  constructor(lastEnded: number, refusal: keyof Opener | undefined) {
    this.#lastEnded = lastEnded;
    this.#refusal = refusal;
  }

  checkOurs(): void {
    this.#mayRefuse('checkOurs');
  }

  make(): void {
    const { number, contents } = this.file;
    const wasUnused = systemCall('empty', (machine) => {
      machine.set(contents, HALF_MADE);
      return isUnused(machine, number);
    });
    if (!wasUnused) fail('emptied in use');
    this.#mayRefuse('make');
    this.#generation = systemCall('set up', ({ get, set }) => {
      set(GENERATIONS, get(GENERATIONS) + 1);
      set(contents, get(GENERATIONS));
      return get(GENERATIONS);
    });
  }

  attach(): void {
    const { contents } = this.file;
    this.#generation = systemCall('attach', ({ get }) => get(contents));
    if (this.#generation <= 0) fail('half made');
    if (this.#generation <= this.#lastEnded) fail('stale');
    this.#mayRefuse('attach');
  }

  join(): void {
    this.#mayRefuse('join');
    const { number, contents } = this.file;
    const generation = this.#generation;
    const isTheOne = systemCall('join', ({ get, set, living }) => {
      set(fileOf(me), number);
      set(generationOf(me), generation);
      // No two files ever hold the same generation.
      return get(contents) === generation && living.every((it) => [0, generation].includes(get(generationOf(it))));
    });
    if (!isTheOne) fail('two objects');
  }

  #mayRefuse(step: keyof Opener): void {
    if (this.#refusal === step) throw 'refused';
  }
}

/** As `openFile` of `opened/open.ts` does, it tries until it gets through the gate. */
function open(refusal?: keyof Opener): ModelFile {
  const lastEnded = systemCall('begin', ({ get, set, living }) => {
    const isAlone = living.every((it) => !get(isActive(it)));
    set(isActive(me), 1);
    return isAlone ? get(GENERATIONS) : 0;
  });
  for (; ; pause(1)) {
    const attempt = new Attempt(lastEnded, refusal);
    if (tryOpen(attempt.file, attempt)) return attempt.file;
  }
}

function end(file?: ModelFile): void {
  systemCall('end', (machine) => {
    for (const note of [isActive, fileOf, generationOf]) machine.set(note(me), 0);
    return file?.releaseAll(machine);
  });
}

/** Opens the object, and keeps it. */
const stays = (): void => void open();
const visits = (): void => end(open());

const refusesIn = (step: keyof Opener) => (): void => {
  try {
    end(open(step));
  } catch (error) {
    if (error === 'refused') end();
    throw error;
  }
};

function sweeps(): void {
  const file = ModelFile.open(false, isUnused);
  if (file) sweep(file, () => true);
}

const scenario = sharing(() => undefined);
const kills = { mortal: [0, 1, 2] };
const refusals = { ...kills, outcomes: ['done', 'refused'] };

export const opening: Record<string, Scenario> = {
  'two openers': scenario(6, [stays, stays], { mortal: [0, 1] }),
  'three openers': scenario(2, [stays, stays, stays], kills),
  'the last process ends as two open': scenario(5, [visits, stays, stays]),
  'an end and a kill': scenario(3, [visits, visits, stays], kills),
  'a process that comes back': scenario(4, [inTurn(visits, sweeps, stays), visits], { mortal: [0, 1] }),
  'a sweeper and two openers': scenario(5, [sweeps, stays, stays]),
  'a sweeper, an end and a kill': scenario(4, [visits, sweeps, stays], kills),
  'two sweepers': scenario(3, [inTurn(visits, stays), sweeps, sweeps], kills),
  'an opener that refuses the file': scenario(2, [refusesIn('checkOurs'), visits, stays], refusals),
  'an opener that refuses the options': scenario(2, [refusesIn('attach'), visits, stays], refusals),
  'a maker that runs out of room': scenario(2, [refusesIn('make'), stays, stays], refusals),
  'an opener with too many names': scenario(2, [refusesIn('join'), visits, stays], refusals),
};
