// Wrote tests/fixtures/release3, once. It ran as `bun tests/promises/record_third.ts` in a checkout
// of commit a234467, with this folder copied in. That release added no types and no flags.

import { recordRelease } from "./recording.ts";
import { THIRD_FOLDER, THIRD_LAYOUTS } from "./stored_third.ts";

recordRelease(THIRD_FOLDER, {}, THIRD_LAYOUTS, [], [
  "-5 --type i4",
  "0b1011 --type i4 --pattern",
  "00000101 --type i8",
  "200 --type i16 --to i8",
  "-2 + -3 --type i4 --encodings",
]);
