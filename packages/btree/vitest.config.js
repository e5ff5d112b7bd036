import { testBothBuilds } from '../../config/vitest.renamed.js';

export default testBothBuilds(['test/{arrange,nodes,shortcuts}.test.js']);
