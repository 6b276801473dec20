import { quote } from "../src/shared/errors.ts";

/** Reads the parameters of an address, and notes those that it cannot use. */
export class AddressReader {
  readonly #parameters: URLSearchParams;
  readonly #problems: string[] = [];

  constructor(parameters: URLSearchParams) {
    this.#parameters = parameters;
  }

  /** What `find` makes of a parameter, or of `fallback`. `allowed` is told where that fails. */
  read<T>(
    name: string,
    fallback: string,
    find: (text: string) => T | undefined,
    allowed: string,
  ): T {
    const text = this.#parameters.get(name) ?? fallback;
    const found = find(text);
    if (found !== undefined) return found;
    this.#problems.push(`The address has an unknown ${name}, ${quote(text)}: use ${allowed}.`);
    return find(fallback)!;
  }

  /** One of `choices`, of which the first is the default. */
  choice<T extends string>(name: string, choices: readonly T[]): T {
    // A plus typed into an address arrives as a space.
    const find = (text: string): T | undefined =>
      choices.find((choice) => choice === text.replace(" ", "+"));
    return this.read(name, choices[0]!, find, `one of ${choices.join(" ")}`);
  }

  get problems(): string {
    return this.#problems.join(" ");
  }
}

/** Puts a mode's state in the address, and in the link that leads back to the mode. */
export function keepAddress(link: HTMLAnchorElement, parameters: Record<string, string>): void {
  const query = `?${new URLSearchParams(parameters)}`;
  link.href = query;
  history.replaceState(null, "", query);
}
