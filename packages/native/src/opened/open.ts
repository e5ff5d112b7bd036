// From a name to the words of the object that every process finds under it.
import { threadLocal } from '../memory/heap.ts';
import { ROOTED, wholeLines } from '../memory/layout.ts';
import { SERIAL } from '../memory/object-layout.ts';
import { heap, Words } from '../memory/words.ts';
import type { Addon } from '../platform/addon.ts';
import { monotonicTime } from '../platform/clock.ts';
import { node } from '../platform/node.ts';
import { HeddleError } from '../support/errors.ts';
import { fileCalls } from '../threads/file-locks.ts';
import { fileNameOf, prepareDirectory } from './directory.ts';
import { notShared, START_ANEW } from './errors.ts';
import { MemoryFile, NOT_YET } from './file.ts';
import { FileDomain } from './file-domain.ts';
import {
  HEADER_BYTES,
  type Header,
  headerText,
  isOurs,
  notOurs,
  readHeader,
  type Settings,
  truncated,
} from './header.ts';
import { MEMBERS_BYTES } from './members.ts';
import { type Opener, tryOpen } from './protocol.ts';
import { sweepDirectory } from './sweep.ts';

/** Where the object's own words begin in its file. */
const OBJECT_START = /* @__PURE__ */ 4 * wholeLines((HEADER_BYTES + MEMBERS_BYTES) / 4);

/** The milliseconds for which `open` waits at the gate. Making the largest object takes a few seconds. */
const PATIENCE = 10_000;

/** What a caller wants opened. */
export interface Request {
  readonly kind: string;
  readonly name: string;
  /** Absolute, or absent for the default. */
  readonly directory: string | undefined;
  readonly layout: string;
  /** Those that the caller has given. An existing object must have the same. */
  readonly given: Settings;
  /** For a new object, in place of those that are not given. */
  readonly defaults: Settings;
  /** How many words an object with these settings has. */
  lengthFor(settings: Settings): number;
  /** Writes the first words of a new object, which no other thread can see yet. */
  setUp(words: Words, settings: Settings): void;
}

export interface Opened {
  readonly words: Words;
  readonly header: Header;
}

const local = /* @__PURE__ */ threadLocal('opened', () => ({
  /** By their paths. A thread must be one member of an object, however it spells the folder. */
  objects: new Map<string, Opened>(),
  swept: new Set<string>(),
}));

export function openObject(request: Request): Opened {
  const addon = fileCalls(`${request.kind}.open()`);
  const directory = prepareDirectory(request.directory, labelOf(request));
  const path = node!.getBuiltinModule('node:path').join(directory, fileNameOf(request.kind, request.name));
  let opened = local.objects.get(path);
  if (opened) {
    checkMatch(request, opened.header);
    return opened;
  }
  if (!local.swept.has(directory)) sweepDirectory(addon, directory);
  local.swept.add(directory);
  try {
    opened = openFile(addon, path, request);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
    sweepDirectory(addon, directory);
    opened = openFile(addon, path, request);
  }
  local.objects.set(path, opened);
  return opened;
}

export function checkMatch(request: Request, { layout, settings }: Header): void {
  const label = labelOf(request);
  if (layout !== request.layout) {
    const why = `another release of Heddle has it open, with layout ${layout} where this one has ${request.layout}.`;
    throw notShared(label, `${why} ${START_ANEW}`);
  }
  for (const [key, value] of Object.entries(request.given)) {
    if (settings[key] === value) continue;
    const problem = `${key} must be ${settings[key]}, as when ${label} was made, not ${value}.`;
    throw new RangeError(`${problem} Give that value, or change it for all: ${START_ANEW.toLowerCase()}`);
  }
}

const labelOf = ({ kind, name }: Pick<Request, 'kind' | 'name'>): string => `${kind} "${name}"`;

function openFile(addon: Addon, path: string, request: Request): Opened {
  const label = labelOf(request);
  for (const deadline = monotonicTime() + PATIENCE; monotonicTime() < deadline; ) {
    try {
      const attempt = new Attempt(new MemoryFile(addon, path, label, true), request);
      if (tryOpen(attempt.file, attempt)) return attempt.opened;
    } catch (error) {
      if (error !== NOT_YET) throw error;
    }
    // The kernel could queue for the gate, but `terminate()` would not interrupt that, and it has no timeout.
    Atomics.wait(heap.view, ROOTED, heap.get(ROOTED), 1);
  }
  throw new HeddleError(
    'ERR_TIMEOUT',
    `Timed out: for ${PATIENCE} ms another process has been in the middle of opening ${label}, at "${path}". It may ` +
      'be stopped. Let it go on, or end it.',
  );
}

class Attempt implements Opener {
  readonly file: MemoryFile;
  opened!: Opened;
  readonly #request: Request;
  #header!: Header;
  #view!: Int32Array;

  constructor(file: MemoryFile, request: Request) {
    this.file = file;
    this.#request = request;
  }

  checkOurs(): void {
    if (!isOurs(this.file)) throw notOurs(this.file);
  }

  make(): void {
    const { name, layout, given, defaults, setUp } = this.#request;
    this.#header = { name, layout, settings: { ...defaults, ...given } };
    this.file.rewrite(headerText(this.#header), this.#size());
    this.#map();
    // `Math.random` may be seeded alike in two processes, and each would then give its object the same number.
    const serial = node!.getBuiltinModule('node:crypto').getRandomValues(new Int32Array(2));
    this.#view.set([serial[0]!, serial[1]! | 1], SERIAL);
    setUp(new Words(this.#view), this.#header.settings);
  }

  attach(): void {
    this.#header = readHeader(this.file);
    checkMatch(this.#request, this.#header);
    if (this.file.size !== this.#size()) throw truncated(this.file);
    this.#map();
  }

  join(): void {
    const { file } = this;
    const table = new Words(file.view(HEADER_BYTES, OBJECT_START));
    const domain = new FileDomain(file, table, this.#view, OBJECT_START);
    this.opened = { words: new Words(this.#view, 0, domain), header: this.#header };
    file.keep();
  }

  #size(): number {
    return OBJECT_START + 4 * wholeLines(this.#request.lengthFor(this.#header.settings));
  }

  #map(): void {
    const size = this.#size();
    this.file.map(size);
    this.#view = this.file.view(OBJECT_START, size);
  }
}
