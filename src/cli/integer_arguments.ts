// Types and values on the command line.

import { OverflowError, quote } from "../shared/errors.ts";
import { type SomeInteger, type SomeType, typeNamed } from "../integer/all.ts";
import { type Arguments, type Option, UsageError } from "./arguments.ts";

export const TYPE_NAMES = "int8, uint64, i24, u128, uint32_t and so on";

/** What to suggest for a value that the default type cannot hold. */
const WIDER_TYPES = ["uint32", "int64", "uint64", "int128", "uint128"];

/** The options of a command that takes values. */
export const VALUE_OPTIONS: Record<string, Option> = {
  type: { value: "TYPE", help: `${TYPE_NAMES} (int32)` },
  pattern: { help: "read hex or 0b binary as bits, so that FE is -2 in int8" },
};

/** The type that an option names. Without a `fallback`, the option is required. */
export function typeOption(args: Arguments, option: string, fallback?: string): SomeType {
  const name = args.text(option) ?? fallback;
  if (name === undefined) throw new UsageError(`--${option} is required: ${TYPE_NAMES}`);
  const type = typeNamed(name);
  if (type) return type;
  throw new UsageError(`Unknown type ${quote(name)}: use ${TYPE_NAMES}`);
}

export const valueType = (args: Arguments): SomeType => typeOption(args, "type", "int32");

/** Text as a value of `type`, or with `--pattern` as its bits. */
export function readAs(args: Arguments, type: SomeType, text: string): SomeInteger {
  if (!args.has("pattern")) return type.parse(text);
  return /^\s*0b/i.test(text) ? type.fromBinary(text) : type.fromHex(text);
}

/** A value, as {@linkcode VALUE_OPTIONS} say to read it. */
export function valueArgument(args: Arguments, text: string): SomeInteger {
  const type = valueType(args);
  const fits = (name: string): boolean => {
    try {
      return Boolean(readAs(args, typeNamed(name)!, text));
    } catch {
      return false;
    }
  };
  try {
    return readAs(args, type, text);
  } catch (error) {
    if (!(error instanceof OverflowError || error instanceof SyntaxError)) throw error;
    // The library's way out is a method; here it is an option.
    error.message = error.message
      .replace(/use \w+\.from\w+\)$/, "add --pattern)")
      .replace(/use \w+\.parse\)$/, "leave out --pattern)");
    const wider = !args.has("type") && WIDER_TYPES.find(fits);
    if (wider) error.message += `; the type is int32 unless you add one, such as --type ${wider}`;
    else if (
      error instanceof SyntaxError && /^[\da-f]{1,32}$/i.test(text) && !args.has("pattern")
    ) {
      error.message += ` (if it is hex, write 0x${text})`;
    }
    throw error;
  }
}
