import hex from "./hex.js";
import integer from "./integer.js";

/** Every in-process workload. They load together, as the parts of a real program do. */
export default [...integer, ...hex];
