import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const ALMANAC = path.resolve(__dirname, "../../dist/cli/almanac.js");

/** A folder for one test file. It is also the home folder of the commands, so certificates are made there. */
export const SCRATCH = mkdtempSync(path.join(tmpdir(), "almanac-"));
afterAll(() => rmSync(SCRATCH, { recursive: true }));
const env = { ...process.env, HOME: SCRATCH, USERPROFILE: SCRATCH };

export function almanac(args: string[], input = "", variables = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [ALMANAC, ...args], {
    input,
    env: { ...env, ...variables },
    encoding: "utf8",
    timeout: 60_000,
  });
  return { status, stdout, stderr };
}

/** Starts the server on free ports, and gives what it printed. */
export function serve(): Promise<{ printed: string; stop: () => void }> {
  const server = spawn(process.execPath, [ALMANAC, "serve", "--port", "0", "--playground-port", "0"], { env });
  return new Promise((resolve, reject) => {
    let printed = "";
    server.stdout.on(
      "data",
      (text) => (printed += text).includes("Sideload") && resolve({ printed, stop: () => server.kill() }),
    );
    server.on("exit", () => reject(new Error(`The server stopped: ${server.stderr.read()}`)));
  });
}
