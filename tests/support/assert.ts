// The part of @std/assert that the tests use, for machines that cannot reach JSR, and for Bun.

import nodeAssert from "node:assert/strict";

type ErrorClass = abstract new (...args: never[]) => Error;

export function assert(condition: unknown, message?: string): asserts condition {
  nodeAssert.ok(condition, message);
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  nodeAssert.deepEqual(actual, expected, ...optional(message));
}

export function assertNotEquals<T>(actual: T, expected: T, message?: string): void {
  nodeAssert.notDeepEqual(actual, expected, ...optional(message));
}

export function assertStrictEquals<T>(actual: unknown, expected: T, message?: string): void {
  nodeAssert.equal(actual, expected, ...optional(message));
}

export function assertStringIncludes(actual: string, expected: string, message?: string): void {
  assert(actual.includes(expected), message ?? `Expected "${actual}" to include "${expected}"`);
}

export function assertThrows(run: () => unknown, type?: ErrorClass, includes?: string): Error {
  try {
    run();
  } catch (error) {
    return checked(error, type, includes);
  }
  nodeAssert.fail(`Expected an error from ${run}`);
}

export async function assertRejects(
  run: () => PromiseLike<unknown>,
  type?: ErrorClass,
  includes?: string,
): Promise<Error> {
  // As in std, throwing before there is a promise is a failure.
  const promise = run();
  try {
    await promise;
  } catch (error) {
    return checked(error, type, includes);
  }
  nodeAssert.fail(`Expected a rejection from ${run}`);
}

function optional(message?: string): [string?] {
  return message === undefined ? [] : [message];
}

function checked(error: unknown, type: ErrorClass = Error, includes: string = ""): Error {
  assert(error instanceof type, `Expected ${type.name}, got ${error}`);
  assertStringIncludes(error.message, includes);
  return error;
}
