// The key of a case is text, and may stand for text, a number, a bigint or a flag.

import type { Spec } from "./contract.ts";
import { Fault } from "./fault.ts";
import { looksOutside } from "./spec.ts";
import { Specimen } from "./specimen.ts";

function spellingsOf(key: string): unknown[] {
  const flags = key === "true" || key === "false" ? [key === "true"] : [];
  const bigints = /^(0|-?[1-9]\d*)$/.test(key) ? [BigInt(key)] : [];
  return [key, ...flags, ...bigints, ...`${Number(key)}` === key ? [Number(key)] : []];
}

/** What each spelling of a key reads back as, or `undefined` if the field cannot be tried alone. */
function readBackEach(spec: Spec, key: string): unknown[] | undefined {
  if (spec.holder) return readBackEach(spec.holder, key);
  if (looksOutside(spec)) return spec.category === "padding" ? [] : undefined;
  const specimen = new Specimen(spec);
  return spellingsOf(key).flatMap((tag) => {
    try {
      return [specimen.readBack(tag)];
    } catch (thrown) {
      if (thrown instanceof Fault) return [];
      throw thrown;
    }
  });
}

/** Whether a field may decode to what `key` stands for. */
export function canGive(spec: Spec, key: string): boolean {
  const isKey = (found: unknown): boolean =>
    !ArrayBuffer.isView(found) && !Array.isArray(found) && `${found}` === key;
  return readBackEach(spec, key)?.some(isKey) ?? true;
}

/** The values of a tag that select a case. Where the tag has the name "16", the code 16 is not one. */
export function tagsFor(spec: Spec, key: string): unknown[] {
  const isName = spec.names.includes(key) && (readBackEach(spec, key)?.includes(key) ?? true);
  return isName ? [key] : spellingsOf(key);
}
