import { expect, openTab, setMode, test } from "./harness";

const TOKEN = "0123456789abcdef";
const HTML = "<img src=x onerror=alert(1)>";

test("runs the chosen routine, then reviews and replays its log", async ({
  page,
  robot,
  expectedErrors,
}) => {
  await page.getByLabel("Routine").selectOption("curve");
  await page.getByRole("button", { name: "Blue" }).click();
  await expect.poll(async () => (await robot.truePosition())[0]).toBeCloseTo(48, 0);
  await page.getByRole("button", { name: "Run", exact: true }).click();

  await expect(page.getByTestId("progress")).toContainText("curve: finished after");
  await expect(page.getByRole("button", { name: "Disabled" })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  const [x, y] = await robot.truePosition();
  expect(Math.hypot(x, y - 24)).toBeLessThan(2);

  const log = (await robot.api("GET", "logs")).at(-1).name;
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(page.getByTestId("progress")).toContainText("Ready");
  // As the server answers for a log of an hour.
  expectedErrors.push(/status of 413/);
  await page.route(
    (url) => url.searchParams.getAll("entry").length > 16,
    (route) => route.fulfill({ status: 413, json: { error: "too large" } }),
  );
  await openTab(page, "Logs");
  await page.getByRole("button", { name: log }).click();
  const shown = async (text: Promise<string | null>) => parseFloat((await text) ?? "");
  const fieldX = () => shown(page.getByTestId("pose-x").textContent());
  await expect.poll(fieldX).toBeCloseTo(48, 0);
  await page.getByLabel("Time", { exact: true }).press("End");
  await expect.poll(fieldX).toBeLessThan(2);
  await page.getByLabel("Time", { exact: true }).fill("60");
  await expect.poll(fieldX).toBeGreaterThan(5);
  expect(await fieldX()).toBeLessThan(45);
  expect(await shown(page.getByLabel("/Robot/Pose/x", { exact: true }).textContent())).toBeCloseTo(
    await fieldX(),
    0,
  );

  expect(await robot.command("replay", `${robot.folder}/logs/${log}`)).toMatch(/identical/i);
});

test("drives by keyboard, on-screen stick and gamepad", async ({ page, robot }) => {
  const leftY = () => robot.value("/Inputs/Controller/left_y");
  await setMode(page, "Driver");
  await page.keyboard.down("w");
  await expect.poll(async () => (await robot.truePosition())[0]).toBeGreaterThan(-40);
  await page.keyboard.up("w");
  await expect.poll(leftY).toBe(0);

  const stick = await page.getByRole("group", { name: "left stick" }).boundingBox();
  if (!stick) throw new Error("the stick is not shown");
  await page.mouse.move(stick.x + stick.width / 2, stick.y + stick.height - 3);
  await page.mouse.down();
  await expect.poll(leftY).toBeLessThan(-0.95);
  await page.mouse.up();
  await expect.poll(leftY).toBe(0);

  // A headless browser has no gamepad, so this stands in for the browser's side of one.
  await page.evaluate(() => {
    const pad = {
      mapping: "standard",
      axes: [0, -0.25, 0, 0],
      buttons: [{ pressed: false }, { pressed: true }],
    };
    navigator.getGamepads = () => [pad as unknown as Gamepad];
  });
  await expect.poll(leftY).toBe(0.25);
  await expect.poll(() => robot.value("/Values/presses")).toBeGreaterThan(0);

  await page.keyboard.press("Escape");
  await expect.poll(() => robot.value("/Robot/Mode")).toBe("DISABLED");
});

test("steers the simulation, the Brain's screen and the 3D view", async ({ page, robot }) => {
  await page.getByLabel("Fault").selectOption("imu-unplug");
  await page.getByRole("button", { name: "Inject" }).click();
  await expect(page.getByRole("region", { name: "Health" })).toContainText("imu/");

  const screen = page.getByRole("img", { name: "The Brain's screen" });
  const { width = 0, height = 0 } = (await screen.boundingBox()) ?? {};
  await screen.click({ position: { x: width * 0.75, y: height * 0.5 } });
  await expect.poll(() => robot.value("/Inputs/Brain/touch_x")).toBeCloseTo(360, -1);
  const colors = await screen.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    const pixels = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data;
    return new Set(new Uint32Array(pixels?.buffer ?? new ArrayBuffer())).size;
  });
  expect(colors).toBeGreaterThan(5);

  await page.getByRole("button", { name: "2×" }).click();
  await page.getByRole("button", { name: "Pause" }).click();
  await expect
    .poll(async () => (await robot.api("GET", "status")).simulation)
    .toMatchObject({ paused: true, speed: 2 });

  await page.getByRole("button", { name: "3D" }).click();
  const view = page.getByRole("img", { name: "The field in 3D" });
  const redPixels = async () =>
    page.evaluate(
      async (png) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
        const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
        pen?.drawImage(image, 0, 0);
        const pixels = pen?.getImageData(0, 0, image.width, image.height).data ?? new Uint8Array();
        return pixels.filter((red, at) => at % 4 === 0 && red > 200 && pixels[at + 1] < 120).length;
      },
      [...(await view.screenshot())],
    );
  await expect.poll(redPixels, "the red robot is drawn").toBeGreaterThan(400);
});

test("shows names that hold HTML as text", async ({ page }) => {
  const main = page.getByRole("main");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(HTML);
  await page.getByLabel("Routine").selectOption(HTML);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("region", { name: "Health" })).toContainText(HTML);
  for (const tab of ["Plots", "Tuning", "Devices", "Panels"]) {
    await openTab(page, tab);
    await expect(
      page.getByRole("region", {
        name: tab === "Tuning" ? "PID tuner" : tab === "Panels" ? HTML : tab,
      }),
    ).toBeVisible();
    await expect(main).toContainText(HTML);
    await expect(main.locator("img")).toHaveCount(0);
  }
});

test("reconnects when the program starts again, and is read-only until it has the token", async ({
  page,
  robot,
  expectedErrors,
}) => {
  expectedErrors.push(/WebSocket connection/);
  await robot.server.stop();
  await expect(page.getByText("Not connected")).toBeVisible();
  await expect(page.getByRole("button", { name: "Run", exact: true })).toBeDisabled();

  await openTab(page, "Planner");

  await robot.start(new URL(robot.server.url).port, `-Dtoken=${TOKEN}`);
  await expect(page.getByText("Not connected")).toBeHidden();
  await expect(page.getByText("Draw a path")).toBeVisible();
  await openTab(page, "Match");
  await page.getByLabel("Token").fill("not-the-right-token");
  await page.getByRole("button", { name: "Unlock" }).click();
  await expect(page.getByText("that token is not the robot's")).toBeVisible();
  await expect(page.getByRole("button", { name: "Run", exact: true })).toBeDisabled();

  await page.goto(`${robot.server.url}#token=${TOKEN}`);
  await setMode(page, "Driver");
  expect(page.url()).not.toContain(TOKEN);
});
