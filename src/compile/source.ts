let isAllowed: boolean | undefined;

/** Whether the runtime lets code be generated. It is asked once, because a page reports each try. */
export function canGenerate(): boolean {
  try {
    return isAllowed ??= new Function("return true")() as boolean;
  } catch {
    return isAllowed = false;
  }
}

/** Text from a definition as a string literal. Nothing of the user's gets into code any other way. */
export function literal(text: string): string {
  return JSON.stringify(text);
}

/** The text of one function, and the values that it uses. */
export class Source {
  /** A list among them is a slot. */
  protected readonly lines: (string | string[])[] = [];
  readonly #names = new Map<unknown, string>();
  #variableCount = 0;

  add(...lines: string[]): void {
    for (const line of lines) this.lines.push(line);
  }

  /** A place here for lines that may turn out to be needed later. */
  slot(): string[] {
    const slot: string[] = [];
    this.lines.push(slot);
    return slot;
  }

  /** A name for a value, as a constant that a runtime can fold. */
  nameOf(value: unknown): string {
    // A map takes -0 for 0.
    if (Object.is(value, -0)) return "-0";
    if (!this.#names.has(value)) this.#names.set(value, `c${this.#names.size}`);
    return this.#names.get(value)!;
  }

  /** An expression that calls a function. */
  call(callee: (...args: never[]) => unknown, ...args: (string | number)[]): string {
    return `${this.nameOf(callee)}(${args.join(", ")})`;
  }

  newName(): string {
    return `v${this.#variableCount++}`;
  }

  /** Declares a variable. It outlives its block, so that code which is added later can use it. */
  variable(value: string): string {
    const name = this.newName();
    this.add(`var ${name} = ${value};`);
    return name;
  }

  /** Gives up if a condition holds. The ordinary layout will find out what is wrong. */
  failIf(condition: string): void {
    this.add(`if (${condition}) throw 0;`);
  }

  build<Built>(parameters: string): Built {
    const text = [
      '"use strict";',
      ...Array.from(this.#names.values(), (name, i) => `const ${name} = values[${i}];`),
      `return (${parameters}) => {`,
      ...this.lines.flat(),
      "};",
    ];
    return new Function("values", text.join("\n"))([...this.#names.keys()]) as Built;
  }
}
