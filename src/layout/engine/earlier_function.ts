// Users' functions of the earlier fields: lengths and conditions.

import { quote } from "../../shared/errors.ts";
import { blamed, callUser, Fault } from "./fault.ts";
import type { ReadScope } from "./scope.ts";

/** The fields of a struct's value, by name. */
export type Values = Record<string, unknown>;

/** A user's function of the earlier fields. */
export interface EarlierFunction {
  readonly callback: (earlier: Values) => unknown;
  /** The fields that it reads, where that is certain. */
  readonly names: readonly string[] | undefined;
  /** An object for those fields. It can be used again, because the function cannot keep it. */
  spare: Values | undefined;
}

/**
 * An arrow function whose text starts as `({ a, b: c }) =>` has no other way to its argument. A
 * plain object of those fields is then all that it needs, which is far quicker than a proxy.
 */
export function earlierFunction(callback: unknown): EarlierFunction {
  const text = Function.prototype.toString.call(callback);
  const names = /^\(\s*\{([\w$\s,:]*)\}\s*\)\s*=>/.exec(text)?.[1]
    ?.split(",").map((part) => part.split(":")[0]!.trim()).filter(Boolean);
  // As the keys of an object, because runtimes are quickest with strings that have been keys.
  const keys = names && Object.keys(Object.fromEntries(names.map((name) => [name, 0])));
  return {
    callback: callback as EarlierFunction["callback"],
    names: keys?.includes("__proto__") ? undefined : keys,
    spare: undefined,
  };
}

/** Calls a function on the fields that are earlier in a scope. */
export function callIn(scope: ReadScope, earlierFunction: EarlierFunction): unknown {
  const { callback, names, spare: earlier = {} } = earlierFunction;
  if (names === undefined) return new View(scope).showTo(callback);
  // Finding a field may call the same function.
  earlierFunction.spare = undefined;
  for (let i = 0; i < names.length; i++) earlier[names[i]!] = findEarlier(scope, names[i]!);
  earlierFunction.spare = earlier;
  return callUser(callback, earlier);
}

/** The value of the nearest earlier member of that name. */
export function findEarlier(innermost: ReadScope, name: string): unknown {
  for (let scope: ReadScope | undefined = innermost; scope !== undefined; scope = scope.outer) {
    const member = scope.byName.get(name);
    if (member !== undefined && member.index < scope.current) return scope.valueAt(member.index);
  }
  return notAField(name);
}

/** The names that `findEarlier` knows. */
function namesIn({ byName, current, outer }: ReadScope): string[] {
  const own = [...byName].flatMap(([name, { index }]) => index < current ? [name] : []);
  return [...new Set([...own, ...outer ? namesIn(outer) : []])];
}

/** Lets through what any object is asked for when it is printed. */
function notAField(name: string | symbol): unknown {
  if (typeof name === "symbol" || name === "toJSON" || name in Object.prototype) {
    return Reflect.get(Object.prototype, name);
  }
  throw new Fault(
    TypeError,
    `its callback reads ${
      quote(name)
    }, which is not an earlier field of this struct or an outer one`,
  );
}

/** What a function is given: an object of the earlier fields, on which any other name throws. */
class View implements ProxyHandler<Values> {
  declare readonly scope: ReadScope;
  /** What was thrown through the function, which may have caught it. */
  declare interruption: unknown;

  constructor(scope: ReadScope) {
    this.scope = scope;
    this.interruption = undefined;
  }

  showTo(callback: EarlierFunction["callback"]): unknown {
    let result: unknown;
    try {
      result = callback(new Proxy({}, this));
    } catch (thrown) {
      throw this.interruption ?? blamed(thrown);
    }
    if (this.interruption !== undefined) throw this.interruption;
    return result;
  }

  get(_: Values, name: string | symbol): unknown {
    try {
      return typeof name === "string" ? findEarlier(this.scope, name) : notAField(name);
    } catch (thrown) {
      throw this.interruption = thrown;
    }
  }

  has(_: Values, name: string | symbol): boolean {
    return this.ownKeys().includes(name as string);
  }

  ownKeys(): string[] {
    return namesIn(this.scope);
  }

  getOwnPropertyDescriptor(target: Values, name: string | symbol): PropertyDescriptor | undefined {
    if (!this.has(target, name)) return undefined;
    return { get: () => this.get(target, name), enumerable: true, configurable: true };
  }

  set(_: Values, name: string | symbol): never {
    throw new TypeError(`a callback may not change the field ${quote(String(name))}`);
  }
}
