// A stand-in for JSR on 127.0.0.1. It keeps its packages in the folder that it is given, and prints its URL.

import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import process from "node:process";

const [store] = process.argv.slice(2);
const VERSION = /^\/api\/scopes\/([\w-]+)\/packages\/([\w-]+)\/versions\/(\d[\w.-]*)$/;

function publish(scope, name, version, tarball) {
  const home = join(store, `@${scope}`, name);
  const folder = join(home, version);
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-xz", "-C", folder], { input: tarball, stdio: "pipe" });
  const manifest = {};
  for (const path of readdirSync(folder, { recursive: true })) {
    if (!statSync(join(folder, path)).isFile()) continue;
    const bytes = readFileSync(join(folder, path));
    const checksum = `sha256-${createHash("sha256").update(bytes).digest("hex")}`;
    manifest[`/${path}`] = { size: bytes.length, checksum };
  }
  const { exports } = JSON.parse(readFileSync(join(folder, "deno.json"), "utf8"));
  writeFileSync(join(home, `${version}_meta.json`), JSON.stringify({ exports, manifest }));
  const meta = { scope, name, latest: version, versions: { [version]: {} } };
  writeFileSync(join(home, "meta.json"), JSON.stringify(meta));
}

const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url, "http://127.0.0.1");
  const version = VERSION.exec(pathname)?.slice(1);
  if (version && request.method === "POST") {
    publish(...version, Buffer.concat(await request.toArray()));
  }
  const file = join(store, pathname);
  if (pathname.startsWith("/api/") && (!version || request.method === "POST")) {
    response.end(JSON.stringify({ id: "1", status: "success", error: null }));
  } else if (existsSync(file) && statSync(file).isFile()) response.end(readFileSync(file));
  else response.writeHead(404).end();
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
