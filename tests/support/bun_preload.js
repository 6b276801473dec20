import { mock } from "bun:test";
import * as adapter from "./assert.ts";

mock.module("@std/assert", () => adapter);
