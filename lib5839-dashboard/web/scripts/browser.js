import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The headless shell comes first because it takes a third less processor time.
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

/** Returns how to start the Chromium that CHROMIUM names, or else the one on the PATH. */
export function launchOptions() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!executablePath)
    throw new Error("Install Chromium (Debian: apt install chromium), or name it in CHROMIUM.");
  return {
    executablePath,
    args: ["--disable-quic", "--disable-background-networking", "--enable-unsafe-swiftshader"],
  };
}
