// How the members of a struct depend on each other, checked when it is defined.

import { quote } from "../../../shared/errors.ts";
import type { Link, Role, Spec } from "../contract.ts";
import { computes, looksOutside } from "../spec.ts";
import { canGive } from "../tags.ts";

export type NamedSpec = readonly [name: string, spec: Spec];

/** The index of the first and the last member that each link of a member covers. */
function coversOf(members: readonly NamedSpec[], index: number): [number, number][] {
  const indexOf = (wanted: string): number => members.findIndex(([name]) => name === wanted);
  return members[index]![1].links
    .flatMap((link) => link.role === "cover" ? [[indexOf(link.first), indexOf(link.last)]] : []);
}

/** What is wrong with a link of the member at `index`, if anything. */
function objection(members: readonly NamedSpec[], index: number, link: Link): string | undefined {
  const indexOf = (wanted: string): number => members.findIndex(([name]) => name === wanted);
  if (link.role === "cover") {
    const [first, last] = [indexOf(link.first), indexOf(link.last)];
    if (first < 0 || last < 0) {
      return `covers ${quote(first < 0 ? link.first : link.last)}, which is not in its struct`;
    }
    if (first > last) {
      return `covers ${quote(link.first)} to ${
        quote(link.last)
      }, but those are in the opposite order`;
    }
    const bits = members.slice(first, last + 1).reduce((total, [, spec]) => total + spec.bits, 0);
    if (bits % 8 !== 0) return `covers ${bits} bits, which are not whole bytes`;
    const isInside = index >= first && index <= last;
    return isInside && link.varies ? "covers itself, so its size must be fixed" : undefined;
  }
  const source = indexOf(link.name);
  const spec = source < index ? members[source]?.[1] : undefined;
  const name = quote(link.name);
  const instead = link.role === "tag" ? "put the choice directly in that struct" : "use a callback";
  const where = source < 0
    ? ` of the same struct (for a field of an outer struct, ${instead})`
    : "";
  if (link.role !== "tag") {
    if (link.role === "length") {
      if (spec?.fromCount) return undefined;
      return `takes its length from ${name}, which is not an earlier integer field${where}`;
    }
    if (spec && canGive(spec, "true")) return undefined;
    return `depends on ${name}, which is not an earlier flag${where}`;
  }
  if (!spec) return `is chosen by ${name}, which is not an earlier field${where}`;
  if (coversOf(members, source).some(([first, last]) => first <= index && index <= last)) {
    return `is chosen by ${name}, which cannot be computed until the case is chosen`;
  }
  const stray = link.cases.find((key) => !canGive(spec, key));
  return stray === undefined
    ? undefined
    : `has a case ${quote(stray)} that ${name} never decodes to`;
}

/** Computed members of which each covers the next, and the last covers the first. There may be none. */
function findCircle(members: readonly NamedSpec[], covers: Covers): number[] {
  const waiting = new Set(members.flatMap(([, spec], i) => computes(spec) ? [i] : []));
  const awaited = (i: number): number | undefined =>
    [...waiting].find((other) => other !== i && covers(i, other));
  for (let free; (free = [...waiting].find((i) => awaited(i) === undefined)) !== undefined;) {
    waiting.delete(free);
  }
  // Each that is left waits for another, so that enough steps from any of them end on a circle.
  let [member]: (number | undefined)[] = [...waiting];
  for (let step = 0; step < waiting.size; step++) member = awaited(member!);
  const circle: number[] = [];
  for (; member !== undefined && member !== circle[0]; member = awaited(member)) {
    circle.push(member);
  }
  return circle;
}

type Covers = (computed: number, other: number) => boolean;

/** Each member's role. Throws what `refuse` makes of a member and what is wrong with it. */
export function rolesOf(
  members: readonly NamedSpec[],
  refuse: (name: string, cause: string) => Error,
): Role[] {
  const lengths = new Set<string>();
  members.forEach(([name, { links }], index) => {
    for (const link of links) {
      const cause = objection(members, index, link);
      if (cause) throw refuse(name, cause);
      if (link.role === "length") lengths.add(link.name);
    }
  });
  const ranges = members.map((_, i) => coversOf(members, i));
  const covers: Covers = (computed, other) =>
    ranges[computed]!.some(([first, last]) => other >= first && other <= last);
  const circle = findCircle(members, covers).map((i) => members[i]![0]);
  if (circle.length > 0) {
    const [first, ...others] = [...circle, circle[0]!].map((name) => quote(name));
    throw refuse(
      circle[0]!,
      `cannot be computed, because it and other computed fields cover each other: ${first} covers ${
        others.join(", which covers ")
      } (have a total length cover only the body, and add the fixed sizes to it)`,
    );
  }
  const computed = members.flatMap(([, spec], i) => computes(spec) ? [i] : []);
  let segment = 0;
  return members.map(([name, spec], index) => {
    const fed = computes(spec) ? index : computed.find((i) => covers(i, index));
    return {
      name,
      index,
      segment: spec.varies ? segment++ : segment,
      hasValue: spec.category !== "padding",
      usesScope: looksOutside(spec) || spec.aligns ||
        (spec.takesRest !== "never" && index < members.length - 1),
      isFillable: lengths.has(name) && !spec.writesItself,
      feeds: fed === undefined ? undefined : members[fed]![0],
    };
  });
}
