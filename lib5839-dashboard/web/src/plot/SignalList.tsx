import { useState } from "react";
import { signalsIn, type Signal } from "../live/signals";
import type { Timeline } from "../live/timeline";
import { toggled, useStore } from "../state/store";
import { matches, SearchField } from "../ui/controls";
import { formatValue, withUnit } from "../ui/units";
import { colorOf, plotted } from "./Plots";

const FIRST_GROUPS = ["/Robot", "/Values"];

/** Returns the first part of a name, or the first two where there are many, as "/Inputs/imu". */
function groupOf({ name, entry }: Signal): string {
  const depth = /^\/((Inputs|Outputs)\/.*\/|Robot\/(Mounts|Rays|Route)|Simulation\/)/.test(entry)
    ? 3
    : 2;
  return name.split("/", depth).join("/");
}

interface Props {
  timeline: Timeline;
  /** The moment whose values are shown, where the timeline has them. */
  time: number;
}

/** Every signal, in groups, to search and to choose for plotting. */
export function SignalList({ timeline, time }: Props) {
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState(FIRST_GROUPS);
  const chosen = useStore(plotted);
  const groups = new Map<string, Signal[]>(FIRST_GROUPS.map((group) => [group, []]));
  for (const signal of signalsIn(timeline).values()) {
    const group = groups.get(groupOf(signal)) ?? [];
    if (matches(signal.name, search)) groups.set(groupOf(signal), [...group, signal]);
  }
  const shown = [...groups].filter(([, signals]) => signals.length > 0);
  return (
    <>
      <SearchField label="Find a value" value={search} onChange={setSearch} />
      <div className="signals scroll">
        {shown.length === 0 && <p className="muted">No value has that name.</p>}
        {shown.map(([group, signals]) => {
          const open = search !== "" || opened.includes(group);
          return (
            <div key={group}>
              <button
                type="button"
                className="group"
                aria-expanded={open}
                onClick={() => setOpened(toggled(opened, group))}
              >
                <span className="clip">{group}</span>
              </button>
              {open &&
                signals.map(({ name, entry, unit, read }) => (
                  <button
                    key={name}
                    type="button"
                    role="checkbox"
                    aria-label={name}
                    title={name}
                    aria-checked={chosen.includes(name)}
                    onClick={() => plotted.set(toggled(chosen, name))}
                  >
                    <span
                      className="swatch"
                      style={{ color: chosen.includes(name) ? colorOf(name) : undefined }}
                    />
                    <span className="grow clip">{name.slice(group.length + 1) || name}</span>
                    {timeline.series(entry) && (
                      <span className="muted clip">
                        {withUnit(formatValue(read(timeline.at(entry, time))), unit)}
                      </span>
                    )}
                  </button>
                ))}
            </div>
          );
        })}
      </div>
    </>
  );
}
