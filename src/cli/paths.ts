// Makes a path lead to the file that a shell would open.

import { readlinkSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import process from "node:process";
import { STDERR, STDOUT } from "./write.ts";

const MOST_LINKS = 40;
const STANDARD: Record<string, number> = { "/dev/stdout": STDOUT, "/dev/stderr": STDERR };

/** The path of a folder, with no links left in it. */
function realFolder(path: string): string {
  const real = realpathSync(path);
  if (statSync(real).isDirectory()) return real;
  throw Object.assign(new Error(`${path} is not a directory`), { code: "ENOTDIR" });
}

/**
 * Deno without `--allow-all` shortens a path as text before it uses it: `link/../x` becomes `x`,
 * wherever `link` leads, and `file/` becomes `file`. This returns a path that is safe to shorten,
 * or throws the error that the system would give.
 */
export function systemPath(path: string): string {
  // Windows itself shortens paths as text.
  if (!process.versions.deno || process.platform === "win32") return path;
  const [first, ...names] = path.split("/") as [string, ...string[]];
  return names.reduce((folder, name, i) => {
    // The working folder and its parents have no links in their path, and need no permission here.
    if (/^\.\.?(\/\.\.?)*$/.test(folder)) return `${folder}/${name}`;
    // The root is the empty string here.
    if (name === "..") return dirname(realFolder(folder || "/"));
    const isFolderItself = i === names.length - 1 && (name === "" || name === ".");
    return isFolderItself ? realFolder(folder || "/") : `${folder === "/" ? "" : folder}/${name}`;
  }, first);
}

/** The descriptor that a path such as `/dev/stdout` names. */
export function descriptorNamed(path: string): number | undefined {
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number ? Number(number) : Object.hasOwn(STANDARD, path) ? STANDARD[path] : undefined;
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** Where symbolic links lead from a {@linkcode systemPath}, whether or not anything is there. */
export function followLinks(path: string): string {
  for (let i = 0; i < MOST_LINKS && descriptorNamed(path) === undefined; i++) {
    const target = linkTarget(path);
    if (target === undefined) break;
    // Not `join`, which would shorten a ".." as text.
    path = systemPath(isAbsolute(target) ? target : `${dirname(path)}/${target}`);
  }
  return path;
}
