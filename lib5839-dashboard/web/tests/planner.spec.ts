import type { Page } from "@playwright/test";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, fieldPixel, openTab, test } from "./harness.js";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const summary = (page: Page) => page.getByRole("region", { name: "Summary" });

async function click(page: Page, ...places: [number, number][]) {
  for (const place of places) await page.mouse.click(...(await fieldPixel(page, ...place)));
}

async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...(await fieldPixel(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await fieldPixel(page, ...to)), { steps: 3 });
  await page.mouse.up();
}

async function type(page: Page, name: string, text: string) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
  await field(page, name).blur();
}

async function figures(page: Page) {
  await expect(summary(page)).toHaveAttribute("aria-busy", "false");
  return Promise.all(["duration", "length"].map((id) => page.getByTestId(id).innerText()));
}

async function saveAs(page: Page, name: string) {
  await button(page, "Save as").click();
  await field(page, "File name").fill(name);
  await field(page, "File name").press("Enter");
  await expect(page.getByText(`Saved paths/${name}.`)).toBeVisible();
}

async function exported(page: Page, format: string) {
  await button(page, "Export").click();
  await button(page, format).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}

test.beforeEach(async ({ page }) => {
  await openTab(page, "Planner");
  await expect(page.getByText("Draw a path")).toBeVisible();
});

test("a path with a loop and an event is drawn, simulated, saved and opened again", async ({
  page,
  robot,
}) => {
  await click(page, [-48, -36]);
  await button(page, "Soft point").click();
  await click(page, [66, 54], [-66, 54]);
  await button(page, "Hard point").click();
  await click(page, [36, -36]);
  await figures(page);
  await page.getByRole("slider", { name: "Playhead" }).click();
  await button(page, "Add event").click();
  await type(page, "Event name", "<b>grab</b>");
  await type(page, "Along the path", "90");

  await button(page, "Simulate").click();
  await expect(summary(page)).toContainText(/arrived in .* strayed [0-2]\.\d in/);
  const before = await figures(page);
  await page.reload();
  await expect(page.getByText("Unsaved", { exact: true })).toBeVisible();
  expect(await figures(page)).toEqual(before);

  await saveAs(page, "loop.json");
  const saved = readFileSync(join(robot.folder, "paths", "loop.json"), "utf8");
  expect(JSON.parse(saved).paths).toEqual([
    {
      name: "Path 1",
      marks: [{ type: "event", at: 90, name: "<b>grab</b>" }],
      points: [
        { x: -48, y: -36 },
        { x: 66, y: 54, soft: true },
        { x: -66, y: 54, soft: true },
        { x: 36, y: -36 },
      ],
    },
  ]);
  await button(page, "New file").click();
  await page.reload();
  await button(page, "Open").click();
  await page.getByRole("button", { name: "loop.json" }).click();
  await expect(page.getByRole("img", { name: "Event <b>grab</b>" })).toBeVisible();
  expect(await figures(page)).toEqual(before);
  expect(await exported(page, "lib5839")).toBe(saved);

  // A copy must not stand in for the file that the program loads.
  await page.route("**/api/planner", async (route) =>
    route.fulfill({ json: { ...(await robot.api("GET", "planner")), files: ["loop.json"] } }),
  );
  await saveAs(page, "copy.json");
  await button(page, "Send to robot").click();
  await expect(page.getByText("Sent copy.json")).toBeVisible();
});

test("a LemLib file with no control points is imported, edited and exported", async ({ page }) => {
  const rows = Array.from({ length: 41 }, (_, i) => {
    const angle = (i / 40) * (Math.PI / 2);
    return `${(-48 * Math.cos(angle)).toFixed(3)}, ${(48 * Math.sin(angle) - 48).toFixed(3)}, 100`;
  });
  await button(page, "Open").click();
  await field(page, "Import from this device").setInputFiles({
    name: "arc.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(`${rows.join("\r\n")}\r\nendData\r\n`),
  });
  await expect(summary(page)).toContainText("Curves were fitted");

  await drag(page, [0, 0], [12, -6]);
  await expect(page.getByRole("heading", { name: "Hard point, 4 of 4" })).toBeVisible();
  const lines = (await exported(page, "LemLib")).split("\n");

  const numbers = lines
    .slice(0, lines.indexOf("endData"))
    .map((line) => line.split(",").map(Number));
  expect(numbers[0].slice(0, 2)).toEqual([-48, -48]);
  expect(numbers.find((row) => row[2] === 0)).toEqual([12, -6, 0]);
  expect(Math.max(...numbers.map((row) => row[2]))).toBeCloseTo(100, 0);
});

test("marks keep their places while points move, and a route clears a collision", async ({
  page,
  robot,
}) => {
  const marks = async (name: string) => {
    await saveAs(page, name);
    const { paths } = JSON.parse(readFileSync(join(robot.folder, "paths", name), "utf8"));
    return paths[0].marks.map(({ at, until }) => (until ? [at, until] : at));
  };
  await click(page, [-48, -24], [-8, -24], [-8, 40]);
  await figures(page);
  await click(page, [-8, -24]);
  await page.keyboard.press("w");
  await page.keyboard.press("e");
  await type(page, "Along the path", "20");
  await button(page, "Add speed zone").click();

  await drag(page, [-48, -24], [-28, -24]);
  await click(page, [-8, 20]);
  expect(await marks("moved.json")).toEqual([20, 10, [10, 24]]);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await click(page, [-48, -24]);
  await page.keyboard.press("Delete");
  expect(await marks("deleted.json")).toEqual([0, 0, [0, 4]]);

  await click(page, [60, 40]);
  await expect(summary(page)).toContainText("hits post");
  await button(page, "Route around").click();
  await expect(summary(page)).toContainText("clears every wall");
});

test.describe(() => {
  test.use({ expectedErrors: [/status of 412/] });

  test("a save does not overwrite someone else's newer one unasked", async ({ page, robot }) => {
    const file = join(robot.folder, "paths", "ours.json");
    await click(page, [0, 0], [24, 0]);
    await saveAs(page, "ours.json");
    const theirs = readFileSync(file, "utf8").replace("24", "48");
    writeFileSync(file, theirs);

    await click(page, [24, -24]);
    await page.keyboard.press("Control+s");
    await expect(page.getByRole("dialog")).toContainText("saved by someone else");
    await button(page, "Use another name").click();
    await field(page, "File name").fill("mine");
    await field(page, "File name").press("Enter");

    await expect.poll(() => existsSync(join(robot.folder, "paths", "mine.json"))).toBe(true);
    expect(readFileSync(file, "utf8")).toBe(theirs);
  });
});
