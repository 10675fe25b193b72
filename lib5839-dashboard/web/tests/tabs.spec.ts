import { readFileSync } from "node:fs";
import { expect, openTab, test } from "./harness";

test("a changed gain changes the test move, and is saved", async ({ page, robot }) => {
  await openTab(page, "Tuning");
  const tuner = page.getByRole("region", { name: "PID tuner" });
  await tuner.getByRole("button", { name: "Enable driver control" }).click();
  await robot.api("PUT", "simulation", { speed: 2 });
  const runTest = async (count: number) => {
    await tuner.getByRole("button", { name: "Run a test move" }).click();
    const rows = tuner.getByRole("table").locator("tbody tr");
    await expect(rows).toHaveCount(count);
    const settling = rows.first().getByRole("cell").nth(2);
    await expect(settling).not.toHaveText("…");
    const text = await settling.innerText();
    return text === "never" ? Infinity : parseFloat(text);
  };

  const tuned = await runTest(1);
  const gain = tuner.getByLabel("drive/gains/position", { exact: true });
  await gain.fill("2,200");
  await gain.press("Enter");
  await expect(page.getByText("is not a clear number")).toBeVisible();
  await gain.fill("0,5");
  await gain.press("Enter");
  await expect(gain).toHaveValue("0.5");
  const sluggish = await runTest(2);
  expect(tuned).toBeLessThan(1.5);
  expect(sluggish).toBeGreaterThan(1.5 * tuned);

  await page.getByRole("button", { name: "Save 1 change" }).click();
  await expect(async () =>
    expect(readFileSync(`${robot.folder}/tuning.txt`, "utf8")).toMatch(/position.*0\.5/),
  ).toPass();
});

test("plots a typed-in reading", async ({ page, robot }) => {
  await openTab(page, "Devices");
  await page.getByRole("button", { name: "Type in values for front distance" }).click();
  await page.getByLabel("range (in)").fill("10");
  await page.getByRole("button", { name: "Use these" }).click();
  await expect(page.getByRole("row", { name: "typed in" })).toContainText("10.00 in");
  const device = "front distance";
  expect(await robot.value(`/Inputs/${device}/range`)).toBeCloseTo(0.254, 9);

  await openTab(page, "Plots");
  await page.getByLabel("Find a value").fill("inputs front");
  await page.getByRole("checkbox", { name: `/Inputs/${device}/range` }).click();
  const plotted = page
    .getByRole("region", { name: "Plots" })
    .getByLabel(`/Inputs/${device}/range`, { exact: true });
  await expect(plotted).toHaveText(/^10(\.00)? in$/);
  await page.getByRole("button", { name: "Use the device again" }).click();
  await expect(plotted).not.toHaveText(/^10(\.00)? in$/);
});

test("a panel follows the robot", async ({ page, robot }) => {
  await openTab(page, "Panels");
  const panel = page.getByRole("main").getByRole("img");
  const barColor = () =>
    panel.evaluate((canvas: HTMLCanvasElement) =>
      canvas
        .getContext("2d")
        ?.getImageData(canvas.width / 2, canvas.height - 8, 1, 1)
        .data.join(),
    );
  await expect(panel).toHaveAccessibleName("<img src=x onerror=alert(1)>; 1.0 tiles; –");
  await expect(page.getByText("Nothing is logged as /Values/missing")).toBeVisible();

  await robot.api("PUT", "selection", { alliance: "blue" });

  await expect(panel).toHaveAccessibleName(/5\.0 tiles; far side/);
  expect(await barColor()).toBe("0,255,0,255");
});
