import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { fixint } from "../support/process.js";

/** The output of a run that must succeed in silence. */
export function outputOf(args, input) {
  const { status, stdout, stderr } = fixint(args, input);
  assertEquals([status, stderr], [0, ""]);
  return stdout;
}

/** Checks that a run fails with a status and a message, no output and no stack trace. */
export function assertFails(args, expectedStatus, message, input) {
  const { status, stdout, stderr } = fixint(args, input);
  assertStringIncludes(stderr, message);
  assertEquals([status, stdout], [expectedStatus, ""]);
  assert(/^fixint: .*\n(For help: .*\n)?$/.test(stderr), stderr);
}
