// An error from a callback gains a path, and keeps its class and whatever it holds.

import type { LayoutError } from "../types.ts";

type Facts = Pick<LayoutError, "message" | "path" | "byteOffset">;

/** The messages that errors had before they were first reported, since one may be thrown again. */
const firstMessages = /* @__PURE__ */ new WeakMap<Error, string>();

export function firstMessageOf(error: Error): string {
  return firstMessages.get(error) ?? error.message;
}

/** The same object with these facts, or a twin if it cannot take them or was reported with others. */
export function withFacts(error: Error, facts: Facts): LayoutError {
  const own = Object.entries({
    ...facts,
    stack: error.stack?.replace(error.message, () => facts.message),
  });
  const isReported = firstMessages.has(error);
  if (
    isReported && Object.entries(facts).every(([name, value]) => Reflect.get(error, name) === value)
  ) {
    return error as LayoutError;
  }
  const isSettable = ([name]: [string, unknown]): boolean =>
    Object.getOwnPropertyDescriptor(error, name)?.configurable ?? Object.isExtensible(error);
  // An error with an offset comes from a layout that the callback ran, and may have been kept there.
  const isFree = !isReported && !Object.hasOwn(error, "byteOffset") && own.every(isSettable);
  const target = isFree ? error : twinOf(error);
  firstMessages.set(target, firstMessageOf(error));
  for (const [name, value] of own) {
    const enumerable = name === "path" || name === "byteOffset";
    Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
  }
  return target as LayoutError;
}

/** Its getters ask the original, which alone has any private fields. */
function twinOf(error: Error): Error {
  const twin = Object.setPrototypeOf(new Error("", { cause: error }), Object.getPrototypeOf(error));
  const chain: object[] = [];
  for (let link = error; link && link !== Error.prototype; link = Object.getPrototypeOf(link)) {
    chain.unshift(link);
  }
  for (const link of chain) {
    for (const name of Reflect.ownKeys(link)) {
      const { get, enumerable } = Object.getOwnPropertyDescriptor(link, name)!;
      // `needed` would measure another source.
      if ((link !== error && !get) || name === "needed") continue;
      const access = get
        ? { get: () => get.call(error) }
        : { value: Reflect.get(error, name), writable: true };
      Object.defineProperty(twin, name, { ...access, enumerable: enumerable!, configurable: true });
    }
  }
  return twin;
}
