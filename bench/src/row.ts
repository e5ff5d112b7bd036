/** Something outside the workspace that a contestant cannot run without. */
export type Need = 'addon' | 'glib' | 'jdupes' | 'redis' | 'taskset' | 'words';

/** What one trial is to do. `work/<module>.ts` exports a function by this `name`. */
export interface Work {
  module: string;
  name: string;
  /** Which implementation the function measures. */
  kit: string;
  threads?: number;
  size?: number;
  operation?: string;
}

/** What that function is given. A smoke trial uses tiny sizes, and its figures mean nothing. */
export type Task = Required<Work> & { smoke: boolean };

/** What it returns, in nanoseconds or bytes for each operation or item. Less is better. */
export interface Sample {
  value: number;
  /** Processor time of all threads. */
  cpu?: number;
}

export interface Contestant {
  name: string;
  /** The target compares a row's one `subject` with its best `rival`. A `reference` is only shown. */
  role: 'subject' | 'rival' | 'reference';
  /** For a reference that gets a line of its own on the page. */
  isPublished?: boolean;
  work: Pick<Work, 'kit'> & Partial<Work>;
  needs?: Need[];
  env?: Record<string, string>;
  flags?: string[];
  /** It is known to hang now and then, so a stall is counted but fails nothing. */
  stalls?: boolean;
}

export interface Row {
  /** Words joined by hyphens. Any leading words select the row on the command line. */
  id: string;
  title: string;
  unit: 'ns' | 'bytes';
  work: Omit<Work, 'kit'>;
  contestants: Contestant[];
  /** The least that the best rival's median, divided by the subject's, should be. */
  target?: number;
  needs?: Need[];
  flags?: string[];
  /** Where the default would cost too much, or buy nothing. */
  runs?: number;
  /** Seconds after which a trial has stalled. */
  timeout?: number;
  /** Too slow for a full run: it runs only when named in full. */
  onRequest?: boolean;
  /** It is a point on the chart of sizes, and is published only there. */
  inSeries?: boolean;
}

/** All the trials of one contestant in one row. */
export interface Outcome {
  contestant: Contestant;
  samples: Sample[];
  stalled: number;
  /** Why it could not run, with the remedy. */
  skipped?: string;
  /** Why a trial crashed or gave a wrong result. */
  failed?: string;
}

export interface RowResult {
  row: Row;
  outcomes: Outcome[];
}
