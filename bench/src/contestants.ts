import type { Contestant } from './row.ts';

export const subject = (name: string, kit: string = 'heddle'): Contestant => ({ name, role: 'subject', work: { kit } });

export const rival = (name: string, kit: string = name): Contestant => ({ name, role: 'rival', work: { kit } });

export const reference = (contestant: Contestant): Contestant => ({ ...contestant, role: 'reference' });

/** Asking for the futex back end by name makes a missing addon an error, never a silent fallback. */
export const onFutex = (contestant: Contestant): Contestant => ({
  ...contestant,
  needs: ['addon'],
  env: { HEDDLE_BACKEND: 'futex' },
});

export const fallback = (kit: string = 'heddle'): Contestant => ({
  ...reference(subject('Heddle, fallback back end', kit)),
  env: { HEDDLE_BACKEND: 'atomics' },
});

export const heddle: Contestant = onFutex(subject('Heddle'));

export const heddleAt: Contestant = reference(onFutex(subject('Heddle, in a buffer (`at`)', 'heddleAt')));

export const v8: Contestant = {
  ...rival("V8's Atomics.Mutex", 'v8'),
  flags: ['--harmony-struct', '--shared-string-table'],
  stalls: true,
};

export const multithreading: Contestant = rival('multithreading');

export const glib: Contestant = {
  name: 'GLib in C',
  role: 'reference',
  work: { module: 'glib', kit: 'glib' },
  needs: ['glib'],
};

export const bareAtomics: Contestant = reference(rival('Two bare Atomics operations', 'bare'));

export const redis: Contestant = { ...rival('Redis', 'redis'), needs: ['redis'] };

export const alsoPublished = (contestant: Contestant): Contestant => ({ ...reference(contestant), isPublished: true });
