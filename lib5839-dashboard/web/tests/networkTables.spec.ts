import { NetworkTables, NetworkTablesTypeInfos } from "ntcore-ts-client";
import { expect, test } from "./harness";

test("ntcore-ts-client watches every value and sets a tunable", async ({ robot }) => {
  const client = NetworkTables.getInstanceByURI("127.0.0.1", robot.server.networkTablesPort);
  const { socket } = client.client.messenger;
  socket.stopAutoConnect();
  const seen = new Map<string, unknown>();
  client.createPrefixTopic("/").subscribe((value, topic) => seen.set(topic.name, value));

  await expect.poll(() => seen.get("/Robot/Mode")).toBe("DISABLED");
  await expect
    .poll(() => seen.get("/Simulation/TruePose"))
    .toEqual([expect.closeTo(-48 * 0.0254, 2), expect.closeTo(0, 2), expect.closeTo(0, 2)]);
  await robot.api("PUT", "mode", { mode: "driver" });
  await expect.poll(() => seen.get("/Robot/Mode")).toBe("DRIVER");

  const throttle = client.createTopic<number>(
    "/Tunables/driver/throttle",
    NetworkTablesTypeInfos.kDouble,
  );
  await throttle.publish();
  throttle.setValue(0.875);
  await expect
    .poll(async () => (await robot.api("GET", "tunables/driver/throttle")).value)
    .toBe(0.875);
  socket.close();
});
