// The table of operators in docs/porting.md, and the inputs for which its results are recorded.

import { tableIn } from "./markdown.ts";

/** Each expression of another language, beside the one that the page gives for fixint. */
export const OPERATORS = tableIn("docs/porting.md", "C").flatMap((cells) =>
  ["C", "Java", "Rust"].flatMap((language, column) =>
    cells[column].map((theirs, i) => ({ language, theirs, ours: cells[3][i] }))
  )
);

const [MIN, MAX] = [-(2 ** 31), 2 ** 31 - 1];

export const INPUTS = ([
  [0, 0, 0, 0, 0, 0, 0, "0"],
  [7, 2, 7, 2, 1, 1, 2.9, "7"],
  [-7, 2, 7, 9, 0x7e, 4, -2.9, "-1"],
  [7, -2, 2 ** 32 - 7, 2, 0x80, 28, -0.5, "4294967295"],
  [-1, -1, 1, 2 ** 32 - 1, 0xff, 31, 1e10, "4294967296"],
  [MAX, 1, 2 ** 31, 3, 56, 32, -1e10, "2147483648"],
  [MIN, -1, 2 ** 32 - 1, 2 ** 31, 55, 33, 1e300, "+5"],
  [MIN, MAX, 2 ** 31 + 9, 0, 200, 63, MAX + 0.5, ""],
  [0x1234_5688, 0x0ff0_0ff0, 0xdead_beef, 0xffff, 0xa5, 3, MIN, "x"],
] as const).map(([x, y, u, v, b, n, d, text]) => ({ x, y, u, v, b, n, d, text }));
