import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import path from "node:path";
import { text } from "node:stream/consumers";
import { describeInBrowser, press, sees, SITE } from "../support/browser";
import { almanac, SCRATCH, serve } from "../support/cli";
import { openInExcel } from "../support/excel";

describe("serve", () => {
  let server: Awaited<ReturnType<typeof serve>>;
  let [plainPort, securePort] = ["", ""];
  beforeAll(async () => {
    server = await serve();
    [, plainPort, securePort] = /http:\/\/127\.0\.0\.1:(\d+).*?https:\/\/localhost:(\d+)/s.exec(server.printed)!;
  });
  afterAll(() => server.stop());
  const get = (client: typeof http | typeof https, options: https.RequestOptions) =>
    new Promise<http.IncomingMessage>((resolve, reject) =>
      client.get({ host: "127.0.0.1", agent: false, ...options }, resolve).on("error", reject),
    );

  test("serves the add-in over HTTPS with a certificate for localhost, and the playground over HTTP", async () => {
    const ca = readFileSync(path.join(SCRATCH, ".office-addin-dev-certs/ca.crt"));
    const headers = { host: `localhost:${securePort}` };
    const response = await get(https, {
      port: securePort,
      path: "/functions.json",
      ca,
      servername: "localhost",
      headers,
    });
    expect(response.headers["access-control-allow-origin"]).toBe("*");
    expect(await text(response)).toContain(`https://localhost:${securePort}/help.html#DATESHIFT`);
    expect(await text(await get(http, { port: plainPort, path: "/" }))).toContain("Almanac playground");
  });

  test.each([
    "/../package.json",
    "/%2e%2e/package.json",
    "/assets/../../package.json",
    "/..\\package.json",
    "/cli/almanac.js",
    "/assets",
  ])("gives out nothing at %s", async (url) =>
    expect((await get(http, { port: plainPort, path: url })).resume().statusCode).toBe(404),
  );

  test("answers to no other host's name", async () => {
    expect((await get(http, { port: plainPort, headers: { host: "elsewhere.test" } })).resume().statusCode).toBe(403);
  });

  test("a busy port gets a clear message", () => {
    expect(almanac(["serve", "--port", securePort])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${securePort} is in use`),
    });
  });
});

describe("site", () => {
  const out = path.join(SCRATCH, "site");
  beforeAll(() => expect(almanac(["site", "--url", SITE, "--out", out]).status).toBe(0));

  test("points everything at its URL, and carries its licences", () => {
    for (const name of ["manifest.xml", "functions.json"]) {
      expect(readFileSync(path.join(out, name), "utf8")).toContain(`${SITE}help.html`);
      expect(readFileSync(path.join(out, name), "utf8")).not.toContain("localhost");
    }
    expect(readFileSync(path.join(out, "THIRD-PARTY-NOTICES.txt"), "utf8")).toMatch(/date-holidays.*CC.BY.SA.*luxon/s);
    expect(readdirSync(out)).not.toContain("cli");
  });

  test("refuses plain HTTP, and a folder that holds other files", () => {
    writeFileSync(path.join(SCRATCH, "index.html"), "mine");
    expect(almanac(["site", "--url", "http://almanac.test", "--out", out]).stderr).toContain("HTTPS only");
    expect(almanac(["site", "--url", SITE, "--out", SCRATCH]).stderr).toContain("holds other files");
    expect(readFileSync(path.join(SCRATCH, "index.html"), "utf8")).toBe("mine");
  });

  describeInBrowser("under a sub-path", () => {
    test("runs in Excel", async () => {
      const { page, faults } = await openInExcel({}, {}, out);
      await press(page, "Try sample data");
      await sees(page, "Weekly candles");
      expect(faults).toEqual([]);
    });
  });
});
