// Single methods, each on all ten types. `ratios.ts` prints the geometric mean of the ten.

import { typeOfWidth } from "../src/integer/all.ts";
import type * as Rows from "./integer_method_rows.ts";
import type { Workload } from "./workload.ts";

const workloads: Workload[] = [];
for (const bits of [8, 16, 32, 64, 128]) {
  for (const type of [typeOfWidth(bits, true), typeOfWidth(bits, false)]) {
    // A line of a program sees one type. The query gives each type its own copy of the lines.
    const copy: typeof Rows = await import(`./integer_method_rows.ts?${type.name}`);
    workloads.push(...copy.rowsOf(type));
  }
}

export default workloads;
