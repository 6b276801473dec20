// What the rules know about fixint. tests/lint/library_test.ts checks it against the real classes.

/** The names of the members that are integers, or that return one. */
export const MEMBERS = {
  constants: /^(MIN|MAX|ZERO|ONE)$/,
  statics: /^(from(Hex|Binary)?|wrap|saturate|parse|read(Big|Little)Endian)$/,
  optionalStatics: /^try(From|Parse|Read(Big|Little)Endian)$/,
  methods: new RegExp(
    "^(add|sub|mul|div|rem|neg|abs|pow|isqrt|min|max|clamp|next(PowerOfTwo|MultipleOf)" +
      "|checked(Add|Sub|Mul|Div|Neg|Abs|Pow)|saturating(Add|Sub|Mul)|and|or|xor|not|sh[lr]" +
      "|shrLogical|rotate(Left|Right)|swapBytes|reverseBits|withBits?|extractBits|signExtend)$",
  ),
};

/** `fixint` as a whole part of a name, URL or path, but not in somebody else's scope. */
const SPECIFIER = /(^|[:/])((?<!@(?!fixint\/)[^/]+\/)fixint|fixint__fixint)([@/?]|$)/;

/** Whether a specifier in the file at `path` leads to fixint. */
export function isFixint(specifier: string, path: string): boolean {
  if (SPECIFIER.test(specifier)) return true;
  // A clone may have any name, but then this plugin is in it too.
  const file = Object.assign(new URL("file:///"), { pathname: path.replaceAll("%", "%25") });
  const href = specifier.startsWith(".") ? new URL(specifier, file).href : "";
  const root = new URL("../../", import.meta.url).href;
  return href === `${root}mod.ts` || href.startsWith(`${root}src/`);
}
