import { testBothBuilds } from '../../config/vitest.renamed.js';

export default testBothBuilds();
