import decimal from "./integer_decimal.ts";
import hashes from "./integer_hashes.ts";
import loops from "./integer_loops.ts";
import methods from "./integer_methods.ts";
import operands from "./integer_operands.ts";
import sums from "./integer_sums.ts";
import widths from "./integer_widths.ts";

/** Every workload on integers. */
export default [...loops, ...hashes, ...operands, ...sums, ...decimal, ...widths, ...methods];
