import hex from "./hex.js";
import integer from "./integer.js";
import layout from "./layout.js";

/** Every in-process workload. They load together, as the parts of a real program do. */
export default [...integer, ...hex, ...layout];
