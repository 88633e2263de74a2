import type { Chromium } from "./chromium";
import type { ScikitLearn } from "./scikit-learn";

/** Either may be missing from the machine. */
export interface Peers {
  scikitLearn?: ScikitLearn;
  chromium?: Chromium;
}
