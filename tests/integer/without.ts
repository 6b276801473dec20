import { assertEquals } from "@std/assert";

/** Runs `run` while the property `key` of `owner` is `value`. */
export function replacing<T>(owner: object, key: string, value: unknown, run: () => T): T {
  const own = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { configurable: true, value });
  try {
    return run();
  } finally {
    if (own) Object.defineProperty(owner, key, own);
    else Reflect.deleteProperty(owner, key);
  }
}

/** Runs `run` while the method `key` of `owner` throws, which proves that `run` does not call it. */
export function without<T>(owner: object, key: string, run: () => T): T {
  assertEquals(typeof Reflect.get(owner, key), "function");
  return replacing(owner, key, () => {
    throw new Error(`The slow path called ${key}`);
  }, run);
}
