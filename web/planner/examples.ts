import type { ResultDocument } from '../model/documents';

declare const __EXAMPLE_RESULT__: ResultDocument;

/** `web/example.json`, solved by the build. */
export const exampleResult = __EXAMPLE_RESULT__;
