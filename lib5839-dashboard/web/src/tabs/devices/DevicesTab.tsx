import { PencilLine } from "lucide-react";
import { useState } from "react";
import { api } from "../../api/client";
import type { Device } from "../../api/types";
import { useDocuments, useMayChange, useTimeline } from "../../live/live";
import { Button, Card, matches, SearchField, Stat } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { parseNumber } from "../../ui/units";
import { cellsOf, toSi, type Cell } from "./cells";
import "./devices.css";

function Cells({ cells }: { cells: Cell[] }) {
  return (
    <dl className="cells">
      {cells.map(({ kind, label, text, tone }) => (
        <Stat key={kind} label={label}>
          <span className={tone}>{text}</span>
        </Stat>
      ))}
    </dl>
  );
}

function OverrideForm({
  device,
  cells,
  onDone,
}: {
  device: Device;
  cells: Cell[];
  onDone: () => void;
}) {
  const [typed, setTyped] = useState(() =>
    cells.map(({ value }) => (value === null ? "" : String(Number(value.toFixed(3))))),
  );
  const isBad = (text: string) => text.trim() !== "" && parseNumber(text) === undefined;
  const apply = async () => {
    const readings = cells.map((cell, index) => {
      const value = parseNumber(typed[index] ?? "");
      return [cell.kind, value === undefined ? null : toSi(cell, value)] as const;
    });
    await api.put("override", { device: device.name, readings: Object.fromEntries(readings) });
    onDone();
  };
  return (
    <form
      className="override"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(apply());
      }}
    >
      {cells.map(({ kind, label, unit }, index) => (
        <label key={kind}>
          <span className="muted">
            {label}
            {unit && ` (${unit})`}
          </span>
          <input
            className="number"
            placeholder="none"
            autoFocus={index === 0}
            value={typed[index]}
            aria-invalid={isBad(typed[index] ?? "")}
            onChange={(event) => setTyped(typed.with(index, event.target.value))}
          />
        </label>
      ))}
      <Button type="submit" kind="primary" disabled={typed.some(isBad)}>
        Use these
      </Button>
      <Button onClick={onDone}>Cancel</Button>
    </form>
  );
}

export function DevicesTab() {
  const timeline = useTimeline(6);
  const { robot, status } = useDocuments();
  const mayChange = useMayChange();
  const [search, setSearch] = useState("");
  const [editing, setEditing] = useState<number>();
  const devices = robot.devices
    .filter(({ name, type, port }) => matches(`${name} ${type} ${port}`, search))
    .sort((a, b) => a.index - b.index);
  return (
    <Card
      title="Devices"
      tools={<SearchField label="Find a device" value={search} onChange={setSearch} />}
    >
      <div className="scroll">
        <table className="devices">
          <thead>
            <tr>
              {["Port", "Device", "Readings", "Commands", ""].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {devices.map((device) => {
              const readings = cellsOf(timeline, device, "/Inputs/");
              const pluggedIn = device.port.startsWith("port ");
              const typedIn = pluggedIn && status.override?.device === device.name;
              const silent = readings.length > 0 && readings.every(({ value }) => value === null);
              return (
                <tr key={device.index} data-typed={typedIn}>
                  <td>{pluggedIn && <span className="port">{device.port.slice(5)}</span>}</td>
                  <th scope="row">
                    {device.name}
                    <small className={typedIn ? "warning" : silent ? "bad" : "muted"}>
                      {device.type}
                      {typedIn ? ", typed in" : silent && ", no reading"}
                    </small>
                  </th>
                  <td>
                    {editing === device.index ? (
                      <OverrideForm
                        device={device}
                        cells={readings}
                        onDone={() => setEditing(undefined)}
                      />
                    ) : (
                      <Cells cells={readings} />
                    )}
                  </td>
                  <td>
                    <Cells cells={cellsOf(timeline, device, "/Outputs/")} />
                  </td>
                  <td>
                    {pluggedIn && readings.length > 0 && (
                      <Button
                        kind="quiet"
                        icon={PencilLine}
                        label={`Type in values for ${device.name}`}
                        disabled={!mayChange}
                        onClick={() => setEditing(device.index)}
                      />
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
