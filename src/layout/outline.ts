// The `fields` of a long array are made when they are first asked for. A picture needs only an outline.

/** The first fields and the last. `omitted` elements lie between them. */
export interface Outline<Field> {
  readonly fields: readonly Field[];
  readonly omitted: number;
}

interface Holder<Field> {
  readonly fields: readonly Field[];
}

const outlines = /* @__PURE__ */ new WeakMap<object, Outline<unknown>>();

/** Takes an object whose `fields` lack `omitted` elements, and has `all` make them on first use. */
export function withFields<Field, H extends Holder<Field>>(
  holder: H,
  omitted: number,
  all: () => readonly Field[],
): H {
  if (omitted === 0) return holder;
  let fields: readonly Field[] | undefined;
  function set(value: readonly Field[]): readonly Field[] {
    outlines.delete(holder);
    return fields = value;
  }
  outlines.set(holder, { fields: holder.fields, omitted });
  return Object.defineProperty(holder, "fields", { get: () => fields ?? set(all()), set });
}

export function outlineOf<Field>(holder: Holder<Field>): Outline<Field> {
  return outlines.get(holder) as Outline<Field> ?? { fields: holder?.fields, omitted: 0 };
}
