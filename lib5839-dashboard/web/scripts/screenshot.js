// Runs the example's skills routine in `./robot sim`, and saves the page as docs/images/dashboard.png.
import { chromium } from "@playwright/test";
import { fileURLToPath } from "node:url";
import { launchOptions } from "./browser.js";
import { startServer } from "./server.js";

const PAUSE_AT = /^0:0[5-9]/;

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const server = await startServer(fromRoot("robot"), [
  "sim",
  "--auto",
  "skills",
  "--alliance",
  "red",
  "--port",
  "0",
  "--nt-port",
  "0",
]);
try {
  const browser = await chromium.launch(launchOptions());
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    deviceScaleFactor: 1.5,
  });
  page.setDefaultTimeout(120_000);
  await page.goto(server.url);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.getByLabel("Time in the period").filter({ hasText: PAUSE_AT }).waitFor();
  await page.getByRole("button", { name: "Pause" }).dispatchEvent("click");
  await page.getByRole("button", { name: "Resume" }).waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: fromRoot("docs/images/dashboard.png") });
  await browser.close();
} finally {
  await server.stop();
}
