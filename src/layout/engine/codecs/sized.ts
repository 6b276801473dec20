import { counted } from "../../../shared/errors.ts";
import type { Codec, Place, Placed, Spec } from "../contract.ts";
import { beforeFooter, Fault, isShortage } from "../fault.ts";
import { readPart } from "../parts.ts";
import { byteOf } from "../position.ts";
import { place } from "../spec.ts";
import { runChecksAhead } from "../writing.ts";
import { Counter, type LengthRule } from "./counter.ts";

export interface SizedPlan {
  readonly kind: "sized";
  readonly counter: Counter;
  readonly field: Placed;
}

/** A field that must fill a length in bytes, and for which the source seems to end after them. */
export function sizedCodec(rule: LengthRule, spec: Spec, where: Place): Codec {
  const counter = new Counter(rule, "byte", where);
  const inner = place(spec, { ...where, footer: 0 }, counter.start);
  const least = byteOf(spec.bits);
  const { fixed = 0 } = rule;
  const plan: SizedPlan = { kind: "sized", counter, field: inner };
  return {
    plan,
    checksOwnBounds: true,
    read(bytes, at, reading, scope) {
      const size = counter.readSize(bytes, at, reading, scope);
      const { variableBytes, end, paused } = reading;
      const innerEnd = reading.end = at + variableBytes + counter.edge + size;
      reading.paused = undefined;
      let value: unknown;
      try {
        value = readPart(inner, bytes, at + variableBytes, reading, scope);
      } catch (thrown) {
        if (counter.isRest) throw beforeFooter(thrown, end - innerEnd);
        // More bytes would not help.
        if (isShortage(thrown)) {
          (thrown as Fault).missing = undefined;
          thrown.cause += ` inside a sized field of ${counted(size, "byte")}`;
        }
        throw thrown;
      }
      const taken = least + reading.variableBytes;
      if (taken !== size) {
        const cause = `its length is ${counted(size, "byte")}, but its contents take ${taken}`;
        throw new Fault(RangeError, cause);
      }
      reading.end = end;
      reading.paused = paused;
      reading.variableBytes = variableBytes + size - fixed;
      return value;
    },
    write(value, output, at, scope) {
      const before = output.length - fixed;
      const { checks } = output;
      const firstCheck = checks.length;
      output.extend(least - fixed);
      inner.codec.write(value, output, at, scope);
      output.tookRest = "no";
      const size = output.length - before;
      if (checks.length > firstCheck) {
        // Its last byte is shared with the next field, whose bits are not written yet.
        if (counter.start % 8 !== 0 && checks.slice(firstCheck).some((check) => check.looksAhead)) {
          throw new Fault(RangeError, "a sized field that looks ahead must start on a byte");
        }
        runChecksAhead(output, firstCheck, at + counter.edge + size);
      }
      // A prefix that needs more bytes moves the contents.
      const growth = counter.write(size, output, at, scope, size);
      for (let i = firstCheck; i < checks.length; i++) checks[i]!.byte += growth;
    },
  };
}
