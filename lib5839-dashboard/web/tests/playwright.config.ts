import { defineConfig } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";

export default defineConfig({
  outputDir: "../../target/browser-tests",
  reporter: "list",
  workers: 1,
  // These are generous because a busy machine must only make the tests slower.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1366, height: 768 },
    screenshot: "only-on-failure",
  },
});
