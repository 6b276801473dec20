import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { install, ROOT } from "../../scripts/tools.js";

/** Serves the page on a free port and starts Chromium: the one in `CHROMIUM`, or else on the path. */
export async function startBrowser() {
  const executablePath = process.env.CHROMIUM ??
    process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to its path");
  install();
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  const server = spawn(process.execPath, [join(ROOT, "scripts/web.js"), "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
  return { browser, url: `${line}`.trim(), stop: () => (server.kill(), browser.close()) };
}
