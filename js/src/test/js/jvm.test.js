import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { test } from "node:test";
import * as arcbreak from "arcbreak";
import { replay } from "./replay.js";

const CASES = "target/cases.json";
const skip = !existsSync(CASES) && "mvn verify writes the JVM's answers";
/** @type {import("./replay.js").Case[]} */
const cases = skip ? [] : JSON.parse(readFileSync(CASES, "utf8"));

test("Node gives the JVM's answers", { skip }, () => {
  assert.ok(
    cases.some(({ answer }) => answer.weight > answer.lowerBound),
    "some search ends without a proof",
  );
  for (const [i, problem] of cases.entries()) {
    assert.deepEqual(replay(arcbreak, problem), problem.answer, `case ${i}`);
  }
});

const few = cases.filter((_, i) => i % 4 === 0);
const solveFew = `import * as arcbreak from "/index.js"; import { replay } from "/replay.js";
  const answers = ${JSON.stringify(few)}.map((problem) => replay(arcbreak, problem));`;
/** @type {Record<string, string>} */
const site = {
  "/": `<script>
      const report = (found) => fetch("/report", { method: "POST", body: JSON.stringify(found) });
      onerror = (message) => report(message);
    </script><script type="module">${solveFew}
      new Worker("/worker.js", { type: "module" }).onmessage = ({ data }) => report([answers, data]);
    </script>`,
  "/worker.js": `${solveFew} postMessage(answers);`,
  "/replay.js": readFileSync("src/test/js/replay.js", "utf8"),
  "/index.js": readFileSync("node_modules/arcbreak/index.js", "utf8"),
  "/solver.js": readFileSync("node_modules/arcbreak/solver.js", "utf8"),
};
const noBrowser =
  spawnSync("chromium", ["--version"]).status !== 0 && "it needs chromium on the PATH";

test("a page and a web worker in Chromium give them too", {
  skip: skip || noBrowser,
  timeout: 120_000,
}, async (t) => {
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("report", await json(request));
    response.setHeader("Content-Type", request.url === "/" ? "text/html" : "text/javascript");
    response.end(site[request.url ?? ""]);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const profile = mkdtempSync(join(tmpdir(), "chromium-"));
  const flags = [
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--user-data-dir=${profile}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const env = { ...process.env, TMPDIR: profile };
  const browser = spawn("chromium", [...flags, `http://127.0.0.1:${port}/`], { env });
  browser.stdout.resume();
  browser.stderr.resume();
  t.after(async () => {
    server.close().closeAllConnections();
    // Its pipes close only when its children, which write to the profile too, have ended.
    if (browser.kill()) await once(browser, "close");
    rmSync(profile, { recursive: true, maxRetries: 10 });
  });
  const expected = few.map((problem) => problem.answer);
  assert.deepEqual(await once(server, "report"), [[expected, expected]]);
});
