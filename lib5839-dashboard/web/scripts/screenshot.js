// Runs the example's skills routine in `./robot sim`, and saves the page as the docs' picture.
import { chromium } from "@playwright/test";
import { fileURLToPath } from "node:url";
import { launchOptions } from "./browser.js";
import { startServer } from "./server.js";

const PAUSE_AT = /^0:0(4\.[3-9]|[5-9])/;
const MOST_TRIES = 6;

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const server = await startServer(fromRoot("robot"), ["sim", "--port", "0", "--nt-port", "0"]);
try {
  const browser = await chromium.launch(launchOptions());
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    deviceScaleFactor: 1.5,
  });
  /** @param {string} name */
  const button = (name) => page.getByRole("button", { name, exact: true });
  const reset = async () => {
    await button("Reset").click();
    await page.getByText("Ready, with").waitFor();
  };
  page.setDefaultTimeout(120_000);
  await page.goto(server.url);
  const remembered = await page.getByLabel("Routine").inputValue();
  await page.getByLabel("Routine").selectOption("skills");
  // A cold or busy machine has late ticks, whose alert would be in the picture.
  for (let tries = 1; ; tries++) {
    await button("Run").click();
    await page.getByLabel("Time in the period").filter({ hasText: PAUSE_AT }).waitFor();
    await button("Pause").dispatchEvent("click");
    await button("Resume").waitFor();
    if (tries === MOST_TRIES || (await page.getByText("loop/overrun").count()) === 0) break;
    await reset();
  }
  await page.mouse.move(0, 0);
  await page.screenshot({ path: fromRoot("docs/images/dashboard.png") });
  await reset();
  await Promise.all([
    page.waitForResponse("**/api/selection"),
    page.getByLabel("Routine").selectOption(remembered),
  ]);
  await browser.close();
} finally {
  await server.stop();
}
