// A thread that follows a script: take these, wait until the whole cast has taken theirs, then go for that.
import { Thread } from '@heddle/thread';
import { raise, sharedWords, until } from './patience.js';
import { PRIMITIVES } from './primitives.js';

const READY = 0;
const GO = 1;

export default async function act({ holds, wants, stage, cast, timeout }) {
  const guards = holds.map(({ primitive, handle }) => PRIMITIVES[primitive].hold(PRIMITIVES[primitive].open(handle)));
  Atomics.add(stage, READY, 1);
  Atomics.wait(stage, GO, 0);

  const { open, wait } = PRIMITIVES[wants.primitive];
  const handle = wants.handle ?? (await new Promise((resolve) => cast.once('message', resolve)))[wants.actor];
  try {
    wait(open(handle), { timeout });
    return { code: 'passed' };
  } catch ({ code, message }) {
    return { code, message };
  } finally {
    for (const guard of guards.flat()) guard?.unlock?.();
  }
}

/** Actors named "actor 0", "actor 1"... Settles when they hold what they were told to, and have been let go. */
export async function perform(scripts) {
  const stage = sharedWords(2);
  const channels = scripts.map(() => new MessageChannel());
  const actors = scripts.map((script, i) => {
    const cast = channels[i].port2;
    return Thread.spawn(new URL(import.meta.url), { ...script, stage, cast }, { name: `actor ${i}`, transfer: [cast] });
  });
  for (const { port1 } of channels) port1.postMessage(actors.map((actor) => actor.toHandle()));
  await until(() => Atomics.load(stage, READY) === scripts.length);
  raise(stage, GO);
  return actors;
}

export const outcomesOf = (actors) => Promise.all(actors.map((actor) => actor.joinAsync()));

/** Scripts in which actor `i` waits, through `primitives[i]`, for the next one, and the last for the first. */
export function ring(primitives) {
  const links = primitives.map((primitive, i) => ({
    primitive,
    handle: PRIMITIVES[primitive].create(`link ${i}`),
    actor: (i + 1) % primitives.length,
  }));
  return links.map((wants, i) => ({ holds: [links.at(i - 1)], wants }));
}
