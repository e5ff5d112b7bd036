/** Whether this is the full run, which GitHub makes every night and before a release. */
export const isScheduled = process.env.HEDDLE_SCHEDULED === '1';

/** These cases in the full run, and otherwise none. */
export const ifScheduled = (...cases) => (isScheduled ? cases : []);
