import type { Device, Entry } from "../../api/types";
import { BUTTONS } from "../../controller/controls";
import { signalsOfEntry } from "../../live/signals";
import type { Timeline } from "../../live/timeline";
import { DEGREE, fixed, formatValue, withUnit } from "../../ui/units";

const MOTOR_MODES = ["coast", "brake", "hold", "voltage", "velocity"];
const MOTOR_FAULTS = ["hot", "driver", "current", "driver current"];
const WARM_CELSIUS = 50;
const RPM = Math.PI / 30;

/** One reading or command of a device, as it is now. */
export interface Cell {
  entry: Entry;
  /** Such as "IMU_ROTATION". */
  kind: string;
  label: string;
  unit: string;
  value: number | null;
  text: string;
  tone: string;
}

function namesOfBits(bits: number, names: readonly string[]): string {
  return names.filter((_, bit) => bits & (1 << bit)).join(", ") || "none";
}

function textOf(kind: string, value: number, unit: string, motorMode: string | undefined): string {
  switch (kind) {
    case "MOTOR_MODE":
      return motorMode ?? "";
    case "MOTOR_TARGET":
      return motorMode === "velocity" ? `${fixed(value / RPM, 0)} rpm` : `${fixed(value, 2)} V`;
    case "MOTOR_CURRENT_LIMIT":
      return value === 0 ? "default" : `${fixed(value, 2)} A`;
    case "MOTOR_FAULTS":
      return namesOfBits(value, MOTOR_FAULTS);
    case "CONTROLLER_BUTTONS":
      return namesOfBits(
        value,
        BUTTONS.map(({ name }) => name),
      );
    default:
      return unit === "" || unit === "s" || unit === "px"
        ? withUnit(formatValue(value), unit)
        : withUnit(fixed(value, unit === "A" || unit === "in" ? 2 : 1), unit);
  }
}

/** Returns a device's readings, for "/Inputs/", or its commands, for "/Outputs/". */
export function cellsOf(timeline: Timeline, device: Device, root: string): Cell[] {
  const entries = timeline.entries.filter(
    ({ name, source }) => name.startsWith(root) && source.startsWith(`${device.index}:`),
  );
  const modeEntry = entries.find(({ source }) => source.endsWith(":MOTOR_MODE"));
  const motorMode = MOTOR_MODES[timeline.at<number>(modeEntry?.name ?? "") ?? 0];
  return entries.map((entry) => {
    const kind = entry.source.slice(entry.source.indexOf(":") + 1);
    const [signal] = signalsOfEntry(entry);
    const read = signal?.read(timeline.at(entry.name));
    const value = typeof read === "number" ? read : null;
    const unit = signal?.unit ?? "";
    const worrying =
      (kind === "MOTOR_FAULTS" && value) ||
      (kind === "MOTOR_TEMPERATURE" && (value ?? 0) >= WARM_CELSIUS);
    return {
      entry,
      kind,
      label: entry.name.slice(entry.name.lastIndexOf("/") + 1).replaceAll("_", " "),
      unit,
      value,
      text: value === null ? "–" : textOf(kind, value, unit, motorMode),
      tone: worrying ? "warning" : "",
    };
  });
}

/** Returns in SI units a value typed in the unit that a cell shows. */
export function toSi({ entry }: Cell, typed: number): number {
  return entry.unit === "heading" ? (90 - typed) * DEGREE : typed * entry.scale;
}
