import type { Synonyms } from '@heddle/common/options';
import { absoluteDirectory, checkMatch, openObject } from '#opened';
import type { Words } from '../memory/words.ts';
import type { Header, Settings } from '../opened/header.ts';
import type { Request } from '../opened/open.ts';
import { check, wrongType } from '../support/arguments.ts';
import { type OpenedHandle, Region } from './region.ts';

/** Options of `open`. */
export interface OpenOptions {
  /**
   * The folder in which the memory's file lies. Processes share an object if they give the same name and folder. The
   * default is a folder of the user's own in shared memory.
   */
  directory?: string | { readonly href: string } | undefined;
}

/** How the memory of a kind's objects depends on their settings, whose names are `K`. */
export interface Shape<K extends string> {
  /** The settings that are options of `open`, with their values for a new object. */
  readonly defaults?: Readonly<Partial<Record<K, number>>>;
  /** What other libraries call those options. */
  readonly synonyms?: Synonyms;
  /** The version of the codec, for a kind that stores values. */
  readonly codec?: number;
  /** Refuses settings that no object can have. */
  check?(settings: Record<K, number>): void;
  /** The object's length in words, if that is not the kind's size. */
  lengthFor?(settings: Record<K, number>): number;
  setUp?(words: Words, settings: Record<K, number>): void;
}

const MAX_NAME_LENGTH = 200;

type Numbers = Record<string, number>;

const mapValues = <A, B>(from: Readonly<Record<string, A>>, map: (value: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(from).map(([key, value]) => [key, map(value)]));

/** The objects of one kind that this thread has opened. A name and a folder give one JavaScript object. */
export class OpenedObjects {
  readonly #kind: Region['kind'] & { readonly byteLength: number };
  readonly #shape: Shape<string>;
  readonly #objects = new Map<string, { object: unknown; header: Header }>();

  constructor(kind: Region['kind'] & { readonly byteLength: number }, shape: Shape<string>) {
    this.#kind = kind;
    this.#shape = shape;
  }

  open<T>(Class: new (region: Region) => T, name: string, options: OpenOptions | undefined, required?: Numbers): T {
    const optional = Object.keys(this.#shape.defaults ?? {});
    check.options(options, ['directory', ...optional], this.#shape.synonyms);
    const given = optional.map((key) => [key, (options as Numbers | undefined)?.[key]]);
    const settings = { ...Object.fromEntries(given.filter(([, value]) => value !== undefined)), ...required };
    return this.#open(Class, name, options?.directory, settings);
  }

  fromHandle<T>(Class: new (region: Region) => T, { name, opened }: OpenedHandle): T {
    return this.#open(Class, name, opened.directory, mapValues(opened.settings ?? {}, Number));
  }

  #open<T>(Class: new (region: Region) => T, name: string, folder: unknown, given: Numbers): T {
    if (typeof name !== 'string') throw wrongType('name', 'a string', name);
    // A character may take two of a string's units.
    check.integer(
      "The name's length",
      name.length > MAX_NAME_LENGTH ? [...name].length : name.length,
      1,
      MAX_NAME_LENGTH,
    );
    this.#shape.check?.({ ...this.#shape.defaults, ...given } as Numbers);
    const directory = absoluteDirectory(folder);
    const request = this.#request(name, directory, given);

    const key = `${directory ?? ''}\0${name}`;
    const known = this.#objects.get(key);
    if (known) {
      checkMatch(request, known.header);
      return known.object as T;
    }
    const { words, header } = openObject(request);
    const object = new Class(new Region(this.#kind, words, name, { directory, settings: header.settings }));
    this.#objects.set(key, { object, header });
    return object;
  }

  #request(name: string, directory: string | undefined, given: Numbers): Request {
    const kind = this.#kind;
    const { defaults = {}, codec = 0, lengthFor, setUp } = this.#shape;
    const numbersIn = (settings: Settings): Numbers => mapValues(settings, Number);
    return {
      kind: kind.name,
      name,
      directory,
      layout: `${kind.layout}.${codec}`,
      given: mapValues(given, String),
      defaults: mapValues(defaults, String),
      lengthFor: (settings) => lengthFor?.(numbersIn(settings)) ?? kind.byteLength / 4,
      setUp: (words, settings) => setUp?.(words, numbersIn(settings)),
    };
  }
}
