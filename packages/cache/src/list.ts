// Doubly linked lists of entries. A list is two words, its ends, and each entry has two for its neighbours.
const OLDER = 0;
const NEWER = 1;

/** The lists that use one pair of links. A list's own words are as if it were an entry beyond both its ends. */
export class Lists {
  readonly #words: Int32Array;
  /** The position of the links in an entry. */
  readonly #links: number;

  constructor(words: Int32Array, links: number) {
    this.#words = words;
    this.#links = links;
  }

  /** 0 if the list is empty. */
  oldest(list: number): number {
    return this.#words[list + NEWER]!;
  }

  push(list: number, entry: number): void {
    this.#link(list, this.#words[list + OLDER]!, entry);
    this.#link(list, entry, 0);
  }

  remove(list: number, entry: number): void {
    this.#link(list, this.#words[entry + this.#links + OLDER]!, this.#words[entry + this.#links + NEWER]!);
  }

  /** Gives `entry` the place of `old`. */
  replace(list: number, old: number, entry: number): void {
    this.#link(list, this.#words[old + this.#links + OLDER]!, entry);
    this.#link(list, entry, this.#words[old + this.#links + NEWER]!);
  }

  #link(list: number, older: number, newer: number): void {
    this.#words[(older === 0 ? list : older + this.#links) + NEWER] = newer;
    this.#words[(newer === 0 ? list : newer + this.#links) + OLDER] = older;
  }
}
