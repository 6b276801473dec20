// Runs the pinned Deno on the arguments, installing it first if need be.

import process from "node:process";
import { run, tool } from "./tools.js";

run([tool("deno"), ...process.argv.slice(2)]);
