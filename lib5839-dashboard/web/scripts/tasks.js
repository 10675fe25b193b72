// Maven runs these tasks. `build` and `lint` do nothing if no file has changed since they passed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const PAGE = "../target/classes/org/lib5839/dashboard/page/index.html";
const BUILD_INPUTS = ["package-lock.json", "tsconfig.json", "vite.config.js", "index.html", "src"];
const LINT_INPUTS = [...BUILD_INPUTS, "package.json", "eslint.config.js", "scripts", "tests"];

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string} path @returns {string[]} */
function filesIn(path) {
  return statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];
}

/** @param {string[]} paths */
function hashOf(paths) {
  const hash = createHash("sha256");
  paths.flatMap(filesIn).forEach((file) => hash.update(file).update(readFileSync(file)));
  return hash.digest("hex");
}

/** @param {string} stamp @param {string} hash */
function isStamped(stamp, hash) {
  return existsSync(stamp) && readFileSync(stamp, "utf8") === hash;
}

/** @param {string} stamp @param {string} hash @param {() => void} work */
function unlessStamped(stamp, hash, work) {
  if (!isStamped(stamp, hash)) {
    work();
    mkdirSync(dirname(stamp), { recursive: true });
    writeFileSync(stamp, hash);
  }
}

/** @param {string} tool @param {string[]} args */
function run(tool, ...args) {
  const { status } = spawnSync(process.execPath, [join("node_modules", tool), ...args], {
    stdio: "inherit",
  });
  if (status !== 0) fail(`The dashboard's page: ${tool} failed.`);
}

/** @param {"build" | "all"} packages the build alone needs few, and is what every user waits for */
function install(packages) {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19) || major === 21 || (major === 22 && minor < 12)) {
    fail(
      `Node ${process.versions.node} cannot build the dashboard. Install 20.19, or 22.12 or newer.`,
    );
  }
  const lock = hashOf(["package-lock.json"]);
  if (isStamped("node_modules/.installed-all", lock)) return;
  unlessStamped(`node_modules/.installed-${packages}`, lock, () => {
    console.error("Installing the dashboard's packages...");
    const which = packages === "build" ? "--omit=dev" : "--include=dev";
    const command = `npm ci ${which} --prefer-offline --ignore-scripts --loglevel=error`;
    if (spawnSync(command, { shell: true, stdio: ["ignore", "ignore", "inherit"] }).status !== 0) {
      fail("npm could not install the dashboard's packages. It needs the internet this once.");
    }
  });
}

function build() {
  const hash = hashOf(BUILD_INPUTS);
  const work = () => {
    install("build");
    run("vite/bin/vite.js", "build", "--logLevel", "warn");
  };
  unlessStamped("../target/page.built", hash, work);
  if (!existsSync(PAGE)) work();
}

function lint() {
  unlessStamped("../target/page.linted", hashOf(LINT_INPUTS), () => {
    install("all");
    run("typescript/bin/tsc");
    run("eslint/bin/eslint.js", "--max-warnings", "0");
    run("prettier/bin/prettier.cjs", "--check", "--log-level", "warn", ".");
  });
}

function test() {
  install("all");
  build();
  run("@playwright/test/cli.js", "test", "--config", "tests", ...process.argv.slice(3));
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const tasks = { install: () => install("all"), build, lint, test };
const task = new Map(Object.entries(tasks)).get(process.argv[2] ?? "");
(task ?? fail("Name a task: install, build, lint or test."))();
