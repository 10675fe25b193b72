import type { Locator, Page } from "@playwright/test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, openTab, test } from "./harness";

const HTML = "<img src=x onerror=alert(1)>";
const SAMPLE = new URL(
  "../../../lib5839-robot/src/test/resources/till/version-1.till",
  import.meta.url,
);

const routine = (...commands: string[]) =>
  `till 1\n\nwhen autonomous\n${commands.map((command) => `  ${command}\n`).join("")}end\n`;
const text = (page: Page) => page.getByLabel("Till text");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const block = (page: Page, form: string) => page.locator(`svg.blocklySvg g.${form}`).first();
const outline = (one: Locator) => one.locator("> .blocklyPath");

async function create(page: Page, name: string) {
  await openTab(page, "Blocks");
  await button(page, "New program").click();
  await page.getByLabel("Name", { exact: true }).fill(name);
  await button(page, "Create").click();
  await expect(block(page, "START_AT")).toBeVisible();
}

async function corners(one: Locator) {
  const box = await outline(one).boundingBox();
  if (!box) throw new Error("the block is not shown");
  return box;
}

async function dragUnder(page: Page, drawer: string, form: string, above: string) {
  await page.locator(".blocklyToolboxCategory", { hasText: drawer }).click();
  const from = await corners(page.locator(`.blocklyFlyout g.${form}`));
  const to = await corners(block(page, above));
  await page.mouse.move(from.x + 12, from.y + 15);
  await page.mouse.down();
  await page.mouse.move(from.x + 300, from.y + 15, { steps: 2 });
  await page.mouse.move(to.x + 12, to.y + to.height + 12, { steps: 2 });
  await page.mouse.up();
}

async function type(page: Page, owner: Locator, index: number, value: string) {
  await owner.locator("> g.NUMBER").nth(index).click();
  await page.locator(".blocklyHtmlInput").fill(value);
  await page.keyboard.press("Enter");
}

test("a program assembled from blocks drives the robot to its target", async ({ page, robot }) => {
  await create(page, "mine");
  await dragUnder(page, "Drive", "MOVE_TO", "START_AT");
  await expect(text(page)).toHaveValue(/move to 24, 24/);
  await type(page, block(page, "MOVE_TO"), 0, "-12");
  await block(page, "MOVE_TO").getByText("more").click();
  await page.locator(".blocklyMenuItem", { hasText: "facing" }).click();
  const program = routine("start at -48, -24 facing 90", "move to -12, 24 facing 90");
  await expect(text(page)).toHaveValue(program);
  await button(page, "Undo").click();
  await expect(text(page)).toHaveValue(program.replace("12, 24 facing 90", "12, 24"));
  await button(page, "Redo").click();
  await expect(text(page)).toHaveValue(program);

  // Watched from the start, since a busy machine could miss the moment.
  const lit = page.waitForFunction(() => document.querySelector("g.MOVE_TO > .till-running"));
  await button(page, "Run").click();
  await lit;
  await expect(page.getByTestId("verdict")).toContainText("Finished in");
  const [x, y] = await robot.truePosition();
  expect(Math.hypot(x + 12, y - 24)).toBeLessThan(1.5);
  expect(readFileSync(join(robot.folder, "blocks/mine.till"), "utf8")).toBe(program);

  await text(page).fill(routine("set a to 0", "wait 1 / a seconds"));
  await button(page, "Run").click();
  await expect(page.getByTestId("verdict")).toContainText("Line 5: this divides by zero");
  await expect(outline(block(page, "WAIT"))).toHaveClass(/till-wrong/);
});

test.describe("editing", () => {
  test.use({ expectedErrors: [/412/] });

  test("keeps every form, unsaved work and a newer save", async ({ page, robot }) => {
    await create(page, "a & b");
    const sample = readFileSync(SAMPLE, "utf8");
    await text(page).fill(sample);
    await expect(page.getByTestId("verdict")).toContainText("no path file named 'rush.txt'");
    await expect(outline(block(page, "FOLLOW"))).toHaveClass(/till-wrong/);
    await type(page, block(page, "SET"), 0, "1,5");
    await type(page, page.locator("g.SET.blocklySelected"), 0, "2,200");
    await expect(text(page)).toHaveValue(sample.replace("set count to 0", "set count to 1.5"));

    await text(page).fill(routine("mvoe to 1, 2"));
    await expect(page.getByTestId("verdict")).toContainText("did you mean 'move'?");
    await expect(button(page, "Save")).toBeDisabled();

    const mine = routine(`# ${HTML}`, `do "${HTML}"`);
    await text(page).fill(mine);
    const other = await page.context().newPage();
    await other.goto(page.url());
    await expect(text(other)).toHaveValue(mine);
    await text(other).fill(routine("wait 9 seconds"));
    await other.close();
    await page.reload();
    await expect(text(page)).toHaveValue(mine);
    await expect(block(page, "DO")).toContainText("<img");
    await expect(page.locator("main img")).toHaveCount(0);
    await button(page, "Save").click();
    await expect(page.getByText("Unsaved")).toBeHidden();

    const file = join(robot.folder, "blocks/a & b.till");
    const theirs = routine("wait 2 seconds");
    writeFileSync(file, theirs);
    await text(page).fill(routine("wait 3 seconds"));
    await button(page, "Save").click();
    await button(page, "Take theirs").click();
    await expect(text(page)).toHaveValue(theirs);
    expect(readFileSync(file, "utf8")).toBe(theirs);
  });
});
