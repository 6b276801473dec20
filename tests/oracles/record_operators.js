// Records what gcc, Java and rustc make of the table of operators in docs/porting.md:
//   bun tests/oracles/record_operators.js

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { INPUTS, OPERATORS } from "../docs/operators.ts";
import { fromRoot, inTemporaryFolder } from "../support/process.js";

const isCondition = (code) => code.startsWith("if ");
const each = (items, write) => items.map(write).join("\n");
const shown = (code) =>
  isCondition(code) ? `{ ${code} show(1); else show(0); }` : `{ show(${code}); }`;

/** A call of `row` for each input. `forms` says how to write some of the arguments. */
function calls(forms = {}) {
  const argument = ([name, value]) => {
    const literal = name === "d" ? value.toExponential() : JSON.stringify(value);
    return literal.replace(/.+/, forms[name] ?? "$&");
  };
  return each(INPUTS, (input) => `row(${Object.entries(input).map(argument)});`);
}

/** For each language, a program that prints a line for each input and expression, and its commands. */
const LANGUAGES = {
  C: {
    file: "main.c",
    commands: [
      "gcc -w -fsanitize=undefined,float-cast-overflow -fsanitize-undefined-trap-on-error main.c",
      "./a.out",
    ],
    program: (codes) =>
      `#include <setjmp.h>
      #include <signal.h>
      #include <stdint.h>
      #include <stdio.h>
      sigjmp_buf back;
      void trapped(int number) { signal(number, trapped); siglongjmp(back, 1); }
      void show(__int128 value) {
        if (value < 0) printf("%lld\\n", (long long)value);
        else printf("%llu\\n", (unsigned long long)value);
      }
      void row(int32_t x, int32_t y, uint32_t u, uint32_t v, uint8_t b, int n, double d, char *text) {
        ${each(codes, (code) => `if (sigsetjmp(back, 1)) puts("undefined"); else ${shown(code)}`)}
      }
      int main() {
        signal(SIGILL, trapped);
        signal(SIGTRAP, trapped);
        ${calls()}
      }`,
  },
  Java: {
    file: "Main.java",
    commands: ["java Main.java"],
    program: (codes) =>
      `class Main {
        static void show(Object value) { System.out.println(value); }
        static void row(int x, int y, int u, int v, byte b, int n, double d, String text) {
          ${each(codes, (code) => `try ${shown(code)} catch (Exception e) { show("throws"); }`)}
        }
        public static void main(String[] args) {
          ${calls({ u: "(int) $&L", v: "(int) $&L", b: "(byte) $&" })}
        }
      }`,
  },
  Rust: {
    file: "main.rs",
    commands: ["rustc -Awarnings main.rs", "./main"],
    program: (codes) =>
      `fn show<T: ToString>(f: impl FnOnce() -> T + std::panic::UnwindSafe) {
        println!("{}", std::panic::catch_unwind(f).map_or("throws".into(), |value| value.to_string()));
      }
      fn row(x: i32, y: i32, u: u32, v: u32, b: u8, n: u32, d: f64, text: &str) {
        ${each(codes, (code) => `show(|| ${code}${isCondition(code) ? "{ 1 } else { 0 }" : ""});`)}
      }
      fn main() { ${calls()} }`,
  },
};

const records = Object.entries(LANGUAGES).flatMap(([language, { file, commands, program }]) => {
  const codes = OPERATORS.filter((row) => row.language === language).map((row) => row.theirs);
  const output = inTemporaryFolder((cwd) => {
    writeFileSync(`${cwd}/${file}`, program(codes));
    return execFileSync("sh", ["-c", commands.join(" && ")], {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
    });
  });
  const lines = output.replaceAll("true", "1").replaceAll("false", "0").split("\n");
  const resultsOf = (i) => INPUTS.map((_, j) => lines[j * codes.length + i]).join(" ");
  return codes.map((code, i) => [`${language}: ${code}`, resultsOf(i)]);
});
const json = JSON.stringify(Object.fromEntries(records), null, 2);
writeFileSync(fromRoot("tests/fixtures/operators.json"), `${json}\n`);
