import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/**
 * Starts a command that serves the dashboard, and returns once it has printed its addresses.
 *
 * @param {string} command
 * @param {string[]} args
 */
export async function startServer(command, args) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "exit");
  let errors = "";
  let url = "";
  child.stderr.on("data", (text) => (errors += String(text)));
  for await (const line of createInterface(child.stdout)) {
    url = /^Dashboard: (\S+)/.exec(line)?.[1] ?? url;
    const port = /^NetworkTables: port (\d+)/.exec(line)?.[1];
    if (port) {
      const stop = async () => {
        child.kill();
        await exited;
      };
      return { url, networkTablesPort: Number(port), stop };
    }
  }
  throw new Error(`The dashboard did not start:\n${errors}`);
}
