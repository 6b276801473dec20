// Step 2: take off a Markdown fence and shell prompts. Their line endings stay, so positions hold.

import { faultAt, LONGEST_LINE, type TextReader } from "../reader.ts";
import { lineAt, startsPlainly } from "./lines.ts";

/** Matches an opening fence. Hex bytes after the backticks are data, not the name of a language. */
const FENCE = /^\s*(`{3,}|~{3,}) ?(?![\da-f]{2}\s*$|[\da-f_-]{4})(?:[a-z][\w+#-]*\s*)?$/i;

/** How prompts start. A command may follow. */
const PROMPTS = [
  /^\s*(?:\([\w.-]+\) )?(?:[a-z]*sh-[\d.]+|(?:~|\/\w)\S* ?)?[$%#❯➜](?:\s|$)/, // $, bash-5.2$
  /^\s*(?:\([\w.-]+\) )?\[?[a-z_][\w.-]*@[\w.-]+(?:[: ][^$%#]*)?[$%#](?:\s|$)/i, // me@host:~$
  /^\s*(?:PS [A-Z/][^>]*|[A-Z]:\\[^>]*|sqlite|mysql)>/,
  /^\s*(?:>>>|\(gdb\)|\(lldb\))(?:\s|$)/,
];

function isPrompt(line: string): boolean {
  return PROMPTS.some((prompt) => prompt.test(line));
}

/** Returns the index from which the rest of the text is, or may become, prompts and a fence. */
function closingStart(text: string, fence: string, isAll: boolean): number {
  const least = Math.max(text.length - LONGEST_LINE, 0);
  const lines = text.slice(least).split("\n");
  let start = text.length;
  for (let i = lines.length - 1, at = start; i > 0; at -= lines[i--]!.length + 1) {
    const line = lines[i]!;
    const isUnfinished = !isAll && at === text.length && !startsPlainly(line);
    if (isUnfinished || isPrompt(line) || (fence && line.trim() === fence)) {
      start = at - line.length;
    } else if (line.trim()) break;
  }
  // In chats, the fence often ends the last line of data.
  while (fence && start > least && /[`~\s]/.test(text[start - 1]!)) start--;
  return start;
}

/**
 * Removes prompts and a fence from the start and the end of the text. A prompt or a fence in the
 * middle stays, so the next step refuses it.
 */
export function unframing(next: TextReader): TextReader {
  let held = "";
  /** 1 while `held` starts with a line ending that has been passed on. */
  let passed = 0;
  let hasBegun = false;
  let lineNumber = 0;
  let promptLine = 0;
  let fenceLine = 0;
  let fence = "";

  function skipOpening(isAll: boolean): void {
    let blanks = "";
    while (held && !(hasBegun ||= startsPlainly(held))) {
      const line = lineAt(held, isAll);
      if (line === undefined) break;
      lineNumber++;
      const opening = !fence && FENCE.exec(line);
      if (line.length > LONGEST_LINE) hasBegun = true;
      else if (opening) [fence, fenceLine] = [opening[1]!, lineNumber];
      else if (line.trim() === fence) fence = "";
      else if (isPrompt(line)) promptLine ||= lineNumber;
      else hasBegun = line.trim() !== "";
      if (hasBegun) break;
      held = held.slice(line.length + 1);
      blanks += "\n";
    }
    if (blanks) next.write(blanks);
  }

  function advance(isAll: boolean): void {
    skipOpening(isAll);
    if (!hasBegun) return;
    const start = Math.max(closingStart(held, fence, isAll), passed);
    next.write(held.slice(passed, start));
    passed = held[start - 1] === "\n" ? 1 : 0;
    held = held.slice(start - passed);
  }

  return {
    write(text) {
      held += text;
      advance(false);
    },
    end() {
      advance(true);
      if (!hasBegun && promptLine) throw faultAt(promptLine, 1, "no hex follows this line");
      const lines = held.split("\n").map((line, i) => i > 0 && isPrompt(line) ? "" : line);
      const rest = lines.join("\n").slice(passed);
      const at = rest.lastIndexOf(fence);
      next.write(at < 0 ? rest : rest.slice(0, at) + rest.slice(at + fence.length));
      if (at < 0) throw faultAt(fenceLine, 1, "the text is cut short: this fence is not closed");
      next.end();
    },
  };
}
