import type { Point } from '../thread/point.ts';
import { NOBODY, type World } from './world.ts';

/** The schedule that led to a world, one move a line. Threads go by their ids, from 1. */
export function trace(last: World): string {
  const lines: string[] = [];
  for (let world = last; world.previous; world = world.previous) lines.push(describe(world.previous, world));
  return lines.reverse().join('\n');
}

function describe(before: World, { actor, event }: World): string {
  if (actor === NOBODY) return String(event);
  const who = `${'    '.repeat(actor)}${actor + 1}:`;
  if (typeof event === 'string') return `${who} ${event}`;
  const { operation } = before.threads[actor] as Point;
  if (operation.kind === 'atomic') return `${who} ${operation.name} -> ${event}`;
  const { kind, ...fields } = operation;
  const details = Object.entries(fields).map(([name, value]) => ` ${name}=${value}`);
  return `${who} ${kind}${details.join('')} -> ${event}`;
}
