// The text at the start of an opened object's file: a line that never changes, and a line of JSON.
import { notShared, START_ANEW } from './errors.ts';
import type { MemoryFile } from './file.ts';

const FIRST_LINE = 'Heddle shared memory\n';

/** The bytes before the table of members. They hold the header of the longest name, with every character escaped. */
export const HEADER_BYTES = 2048;

/** The options that an object was made with. They are numbers as text, since JSON has no `Infinity`. */
export type Settings = Readonly<Record<string, string>>;

export interface Header {
  /** For a person who looks into the file. */
  readonly name: string;
  /** Only programs that agree on this share the object. */
  readonly layout: string;
  readonly settings: Settings;
}

export const headerText = (header: Header): string => `${FIRST_LINE}${JSON.stringify(header)}\n`;

/** Also true for a file whose maker got no further than creating it. */
export const isOurs = ({ text }: MemoryFile): boolean => FIRST_LINE.startsWith(text.slice(0, FIRST_LINE.length));

export const notOurs = ({ label, path }: MemoryFile): Error =>
  notShared(label, `"${path}" holds something that Heddle did not write. Remove that file, or use another name.`);

export const truncated = ({ label, path }: MemoryFile): Error =>
  notShared(label, `"${path}" has been cut short or overwritten while in use. ${START_ANEW}`);

/** For a file that some process has. */
export function readHeader(file: MemoryFile): Header {
  if (!isOurs(file)) throw notOurs(file);
  try {
    const { name, layout, settings } = JSON.parse(file.text.slice(FIRST_LINE.length)) as Header;
    return { name, layout, settings: { ...settings } };
  } catch {
    throw truncated(file);
  }
}
