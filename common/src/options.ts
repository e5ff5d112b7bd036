// An option that a call does not know is ignored, with one warning.
import { warnOnce } from './warn.ts';

/** What other libraries call a call's options, where the likeness of the names would not show it. `''` is for none. */
export type Synonyms = Readonly<Record<string, string>>;

export function warnOfUnknown(options: object, known: readonly string[], synonyms?: Synonyms): void {
  for (const name in options)
    if (!known.includes(name) && Object.hasOwn(options, name)) warn(name, known, synonyms?.[name]);
}

function warn(name: string, known: readonly string[], synonym: string | undefined): void {
  const meant = synonym === '' || known.includes(synonym!) ? synonym : closest(name, known);
  const advice = meant ? `Did you mean "${meant}"?` : `This call takes ${known.join(', ')}.`;
  warnOnce('HEDDLE_UNKNOWN_OPTION', `Heddle ignores the unknown option "${name}". ${advice}`);
}

/** The known name that shares the most pairs of neighbouring letters with `name`, if that is about half of them. */
function closest(name: string, known: readonly string[]): string | undefined {
  const pairsOf = (word: string): string[] => [...`^${word}`.toLowerCase()].map((it, i, all) => it + all[i + 1]);
  const given = pairsOf(name);
  const likeness = (word: string): number =>
    (2 * pairsOf(word).filter((pair) => given.includes(pair)).length) / (word.length + name.length + 2);
  return known.filter((word) => likeness(word) >= 0.4).sort((a, b) => likeness(b) - likeness(a))[0];
}
