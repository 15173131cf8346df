import type { ResultDocument } from '../model/documents';
import { fileSaid, type Said } from '../model/said';

declare const __EXAMPLE_RESULT__: ResultDocument;
declare const __EXAMPLE_SAID__: Record<string, Said>;

fileSaid(__EXAMPLE_SAID__);

/** `web/example.json`, solved by the build. */
export const exampleResult = __EXAMPLE_RESULT__;
