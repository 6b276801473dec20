import { test } from "node:test";
import { assert, assertThrows } from "@std/assert";
import { float, layoutOf, OverflowError } from "../../../mod.ts";
import { IS_QUICK } from "../../support/depth.ts";
import { assertCodes, assertUnwritable } from "../support.ts";

test("every 16-bit float, and the doubles around each tie, are as DataView has them", () => {
  const Half = layoutOf(float(16));
  const view = new DataView(new ArrayBuffer(2));
  const stored = new Uint8Array(view.buffer);
  const valueAt = (pattern: number) => (view.setUint16(0, pattern), view.getFloat16(0));
  for (let pattern = 0; pattern < 0x10000; pattern += IS_QUICK ? 93 : 1) {
    const value = valueAt(pattern);
    assert(Object.is(Half.decode(stored), value), `${pattern}`);
    const tie = (value + valueAt(pattern + 1)) / 2;
    if (!Number.isFinite(tie)) continue;
    for (const near of [value, tie, tie * (1 + 2 ** -52), tie * (1 - 2 ** -52)]) {
      view.setFloat16(0, near);
      const [high, low] = Half.encode(near);
      assert(high === stored[0] && low === stored[1], `${near}`);
    }
  }
});

test("a finite number that is too large for a float is an overflow", () => {
  const [Half, Single] = [layoutOf(float(16)), layoutOf(float(32), { byteOrder: "little" })];
  assertCodes(Half, "7b ff", 65504, 65519.99);
  assertCodes(Half, "fc 00", -Infinity);
  assertCodes(Half, "80 00", -0, -1e-300);
  assertCodes(Half, "7e 00", NaN);
  assertCodes(Single, "cd cc cc 3d", Math.fround(0.1), 0.1);
  for (const value of [65520, -1e300]) assertUnwritable(Half, value, OverflowError, "too large");
  assertUnwritable(Single, 3.5e38, OverflowError, "too large for a float of 32 bits");
  assertUnwritable(Single, 1n, TypeError, "must be a number");
});

test("a float that cannot work is refused when it is defined", () => {
  assertThrows(() => float(8 as never), RangeError, "16, 32 or 64");
  assertThrows(() => float("32" as never), TypeError);
});
