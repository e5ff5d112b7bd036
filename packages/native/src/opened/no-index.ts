// `#opened` in a browser, which has no addon and no files.
import { HeddleError } from '../support/errors.ts';

function refuse(): never {
  throw new HeddleError('ERR_NOT_SHARED', 'open() needs Node. Send toHandle() to the other threads instead.');
}

export { refuse as absoluteDirectory, refuse as checkMatch, refuse as openObject };
