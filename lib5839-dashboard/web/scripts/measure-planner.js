// Measures how long the planner takes to show a drag: `node scripts/measure-planner.js URL`, with
// the address that a running `./robot sim` printed. It changes nothing on the robot.
import { chromium } from "@playwright/test";
import { launchOptions } from "./browser.js";

const WARM_UP_MOVES = 100;
const MOVES = 200;
const INCH = 0.0254;

/** Returns a path of just over 1,000 in: an inward spiral of quarter turns. */
function spiral() {
  /** @param {number} quarter @param {number} along */
  const place = (quarter, along) => {
    const [radius, angle] = [55 - 2.2 * quarter, (quarter * Math.PI) / 2];
    const [cos, sin] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    return { x: cos - along * sin, y: sin + along * cos, soft: along !== 0 };
  };
  const quarters = Array.from({ length: 20 }, (_, i) =>
    [-0.55, 0, 0.55].map((along) => place(i, along)),
  );
  return { format: "lib5839-paths", version: 1, paths: [{ points: quarters.flat().slice(1, -1) }] };
}

/**
 * Runs in the page. Gives the milliseconds from the next pointer move to the end of the frame that
 * paints its plan.
 *
 * @param {Element} summary
 */
function timeNextMove(summary) {
  /** @type {Promise<number>} */
  const millis = new Promise((resolve) => {
    let moved = 0;
    addEventListener("pointermove", (event) => (moved = event.timeStamp), { once: true });
    const observer = new MutationObserver(() => {
      if (summary.ariaBusy === "true") return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - moved)));
    });
    observer.observe(summary, { attributeFilter: ["aria-busy"] });
  });
  return { millis };
}

const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${process.argv[2] ?? "http://127.0.0.1:5839/"}#planner`);
  await page.getByRole("button", { name: "Open", exact: true }).click();
  const buffer = Buffer.from(JSON.stringify(spiral()));
  await page
    .getByLabel("Import from this device")
    .setInputFiles({ name: "spiral.json", mimeType: "text/plain", buffer });
  const length = await page.getByTestId("length").filter({ hasText: "in" }).innerText();
  const [x = 0, y = 0] = await page.getByRole("img", { name: "The field from above" }).evaluate(
    (canvas, east) => {
      /** @type {unknown} */
      const parsed = JSON.parse(canvas.dataset.view ?? "");
      const view = /** @type {{x: number, y: number, scale: number}} */ (parsed);
      const box = canvas.getBoundingClientRect();
      return [box.x + view.x + east * view.scale, box.y + view.y];
    },
    (55 - 2.2 * 8) * INCH,
  );

  const summary = await page.getByRole("region", { name: "Summary" }).elementHandle();
  const times = [];
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let move = -WARM_UP_MOVES; move < MOVES && summary; move++) {
    const timer = await summary.evaluateHandle(timeNextMove);
    await page.mouse.move(x + 30 * Math.cos(move / 4), y + 30 * Math.sin(move / 4));
    const millis = await timer.evaluate((started) => started.millis);
    if (move >= 0) times.push(millis);
  }
  times.sort((a, b) => a - b);
  console.log(`${times.length} moves of a point on a path of ${length}:`);
  for (const percent of [0, 50, 95, 100]) {
    console.log(
      `${percent}%: ${times[Math.floor(((times.length - 1) * percent) / 100)]?.toFixed(1)} ms`,
    );
  }
} finally {
  await browser.close();
}
