// Draws assets/icon.svg at the sizes that the manifest asks for.
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { launchBrowser } = require("./browser");

const asset = (name) => path.resolve(__dirname, "../assets", name);

async function main() {
  const browser = await launchBrowser();
  for (const size of [16, 32, 64, 80]) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(
      `<style>* { margin: 0; display: block } style { display: none }</style>${readFileSync(asset("icon.svg"))}`,
    );
    await page.screenshot({ path: asset(`icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

main();
