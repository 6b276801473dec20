import {
  chmodSync,
  closeSync,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { attempt, pathName } from "./system.ts";

/** Lets `fill` write a file through a descriptor. If it fails, an existing file stays as it was. */
export function replaceFile(path: string, fill: (fd: number) => void): void {
  const call = <Result>(run: () => Result): Result => attempt(`write ${pathName(path)}`, run);
  const writeTo = (name: string, flags: string, mode?: number): void => {
    const fd = call(() => openSync(name, flags, mode));
    try {
      fill(fd);
    } finally {
      closeSync(fd);
    }
  };

  const existing = existsSync(path) ? call(() => statSync(path)) : undefined;
  // A device or a pipe must not be replaced, and has nothing to keep.
  if (existing && !existing.isFile()) return writeTo(path, "w");
  const target = existing ? call(() => realpathSync(path)) : path;
  // Renaming would get around a file's being read-only.
  if (existing) closeSync(call(() => openSync(target, "r+")));
  const temporary = `${target}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  try {
    writeTo(temporary, "wx", existing && 0o600);
    if (existing) call(() => chmodSync(temporary, existing.mode & 0o777));
    call(() => renameSync(temporary, target));
  } finally {
    if (existsSync(temporary)) rmSync(temporary);
  }
}
