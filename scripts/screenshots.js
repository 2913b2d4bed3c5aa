// Retakes the screenshots in docs/images from the built playground.
const path = require("node:path");
const { launchBrowser } = require("./browser");

const inRoot = (...names) => path.resolve(__dirname, "..", ...names);

async function main() {
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1_360, height: 640 } });
  await page.route("**", (route) =>
    route.fulfill({ path: inRoot("dist", `.${new URL(route.request().url()).pathname}`) }),
  );
  await page.goto("https://almanac.test/index.html");
  await page.waitForFunction(() => "playground" in window);
  const select = (name, row, column) =>
    page.evaluate((area) => window.playground.workbook.select(area), {
      sheet: { id: name, name },
      row,
      column,
      height: 1,
      width: 1,
    });
  const picture = async (target, options) => (await page.waitForTimeout(1_500), target.screenshot(options));
  const pane = page.locator("#pane");

  await select("Prices", 1, 0);
  await picture(page, { path: inRoot("docs/images/playground.png") });

  await select("Intraday", 1, 0);
  const tabs = [await picture(pane)];
  await select("Messy dates", 1, 0);
  await pane.getByRole("tab", { name: "Data" }).click();
  await pane.getByText("Import a file").click();
  await pane.getByText("Check the selected column").click();
  tabs.push(await picture(pane));
  await pane.getByRole("tab", { name: "Functions" }).click();
  await pane.getByRole("searchbox").fill("zone");
  await pane.getByText("TIMEZONE", { exact: true }).click();
  tabs.push(await picture(pane));

  const sheet = await browser.newPage();
  const images = tabs.map((png) => `<img src="data:image/png;base64,${png.toString("base64")}">`).join("");
  await sheet.setContent(
    `<div style="display: inline-flex; gap: 8px; padding: 8px; background: #e0e0e0">${images}</div>`,
  );
  await sheet.locator("div").screenshot({ path: inRoot("docs/images/pane.png") });
  await browser.close();
}

main();
