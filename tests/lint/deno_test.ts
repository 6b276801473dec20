import { assertEquals } from "@std/assert";
import plugin from "../../src/lint/mod.ts";
import { CASES, expectedIn } from "./cases.ts";
import { denoLint, testOnDeno } from "./deno_lint.ts";

plugin satisfies Deno.lint.Plugin;

let reports: Record<string, string[]>;

for (const [name, code] of Object.entries(CASES)) {
  testOnDeno(`deno lint: ${name}`, () => {
    reports ??= denoLint(CASES);
    assertEquals(reports[name], expectedIn(code));
  });
}
