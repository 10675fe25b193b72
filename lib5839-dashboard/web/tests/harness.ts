import { test as base, expect, type Page } from "@playwright/test";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { startServer } from "../scripts/server.js";

export { expect };

// BrowserTest in lib5839-cli writes this file, and BrowserRobot there is the program.
const CLASS_PATH_FILE = new URL(
  "../../../lib5839-cli/target/browser-class-path.txt",
  import.meta.url,
);
const MAIN = "org.lib5839.system.dashboard.BrowserRobot";
const INCH = 0.0254;

/** `sim`, run on a project in a temporary folder. */
export class Robot {
  readonly folder = mkdtempSync(join(tmpdir(), "lib5839 project "));
  server!: Awaited<ReturnType<typeof startServer>>;

  /** Takes any options for Java. */
  async start(port = "0", ...options: string[]) {
    const [java, args] = this.java("sim", "--port", port, "--nt-port", "0");
    this.server = await startServer(java, [...options, ...args]);
    await expect.poll(async () => (await fetch(`${this.server.url}api/status`)).status).toBe(200);
  }

  /** Runs another command of the project, and returns what it prints. */
  async command(...args: string[]) {
    return (await promisify(execFile)(...this.java(...args))).stdout;
  }

  /** Calls a route, and returns its JSON. */
  async api(method: string, path: string, body?: unknown) {
    const response = await fetch(`${this.server.url}api/${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const json = await response.json();
    expect(response.ok, JSON.stringify(json)).toBe(true);
    return json;
  }

  /** Returns the latest of a logged value, in SI units. */
  async value(name: string) {
    return (await this.api("GET", `values?prefix=${encodeURIComponent(name)}`))[name];
  }

  /** Returns the simulator's true position, in inches. */
  async truePosition(): Promise<[number, number]> {
    const [x, y] = await this.value("/Simulation/TruePose");
    return [x / INCH, y / INCH];
  }

  /** Starts the program afresh, disabled and in real time, with nothing saved. */
  async reset() {
    const logs = async () => (await this.api("GET", "logs")).length;
    await expect.poll(logs).toBeGreaterThan(0);
    const before = await logs();
    ["selection.txt", "tuning.txt", "paths", "blocks"].forEach((name) =>
      rmSync(join(this.folder, name), { recursive: true, force: true }),
    );
    await this.api("PUT", "simulation", { speed: 1 });
    await this.api("POST", "simulation/reset");
    await expect.poll(logs).toBeGreaterThan(before);
  }

  private java(...args: string[]): [string, string[]] {
    const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
    const options = [
      "-XX:+UseSerialGC",
      "-XX:TieredStopAtLevel=1",
      "-Xmx64m",
      `-Dlib5839.project=${this.folder}`,
    ];
    return [java, [...options, "-cp", readFileSync(CLASS_PATH_FILE, "utf8"), MAIN, ...args]];
  }
}

interface Fixtures {
  /** The shared robot, reset for this test. */
  robot: Robot;
  /** Patterns of the console errors that the test brings about on purpose. Any other fails it. */
  expectedErrors: RegExp[];
}

/** Gives each test a fresh program, and a page that is already open on it. */
export const test = base.extend<Fixtures, { sharedRobot: Robot }>({
  sharedRobot: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const robot = new Robot();
      await robot.start();
      await use(robot);
      await robot.server.stop();
      rmSync(robot.folder, { recursive: true });
    },
    { scope: "worker" },
  ],
  robot: async ({ sharedRobot }, use) => {
    await sharedRobot.reset();
    await use(sharedRobot);
    // A test that started the program with a token must not lock the next one out.
    if (
      (await fetch(`${sharedRobot.server.url}api/override`, { method: "DELETE" })).status === 401
    ) {
      await sharedRobot.server.stop();
      await sharedRobot.start();
    }
  },
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
  expectedErrors: ({}, use) => use([]),
  page: async ({ page, robot, expectedErrors }, use) => {
    const errors: string[] = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on(
      "request",
      (request) =>
        /^(data|blob):/.test(request.url()) ||
        request.url().startsWith(robot.server.url) ||
        errors.push(`fetched ${request.url()}`),
    );
    await page.goto(robot.server.url);
    await expect(page.getByRole("navigation")).toBeVisible();
    await use(page);
    expect(
      errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error))),
    ).toEqual([]);
  },
});

export async function openTab(page: Page, title: string) {
  await page.getByRole("navigation").getByRole("link", { name: title }).click();
}

export async function setMode(page: Page, mode: "Disabled" | "Autonomous" | "Driver") {
  const button = page.getByRole("group", { name: "Mode" }).getByRole("button", { name: mode });
  await button.click();
  await expect(button).toHaveAttribute("aria-pressed", "true");
}

/** Returns where on the page a place on the 2D field is, for the mouse. The place is in inches. */
export async function fieldPixel(page: Page, x: number, y: number): Promise<[number, number]> {
  return page.getByRole("img", { name: "The field from above" }).evaluate(
    (canvas, [east, north]) => {
      const view = JSON.parse(canvas.dataset.view ?? "");
      const box = canvas.getBoundingClientRect();
      return [box.x + view.x + east * view.scale, box.y + view.y - north * view.scale];
    },
    [x * INCH, y * INCH],
  );
}
