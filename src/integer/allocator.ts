/**
 * Makes values of one class without running its constructor.
 *
 * A derived constructor's `super()` chain uses up the budget that runtimes have for inlining, so that
 * temporaries get allocated. A plain function that shares the class's prototype does not, and it
 * leaves the real constructor free to refuse unchecked words.
 */
export interface Allocator<T, Fields extends unknown[] = number[]> {
  new (...fields: Fields): T;
  prototype: T;
}

/** Types a function as an {@linkcode Allocator}. Each class passes its own, to keep it monomorphic. */
export function allocator<T, Fields extends unknown[] = number[]>(
  store: (this: Record<string, Fields[number]>, ...fields: Fields) => void,
): Allocator<T, Fields> {
  return store as unknown as Allocator<T, Fields>;
}
