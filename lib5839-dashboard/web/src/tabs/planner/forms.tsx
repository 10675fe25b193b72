/** Entry fields that the cards share. */

import { X } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { Button, NumberField } from "../../ui/controls";
import { toast } from "../../ui/toasts";
import { MOST_COORDINATE, rounded, type Facing, type Limits, type Place } from "./model";

export function Row({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="planner-row">
      <span className="muted">{label}</span>
      {children}
    </div>
  );
}

interface AmountProps {
  label: string;
  unit: string;
  value: number | undefined;
  least?: number;
  most?: number;
  onCommit: (value: number) => void;
  /** Makes it optional. */
  onClear?: () => void;
}

export function Amount({
  label,
  unit,
  value,
  least = -MOST_COORDINATE,
  most = MOST_COORDINATE,
  onCommit,
  onClear,
}: AmountProps) {
  const commit = (typed: number) => {
    if (typed >= least && typed <= most) onCommit(typed);
    else toast(`${label} must be from ${least} to ${rounded(most, 0.1)} ${unit}.`, "error");
  };
  return (
    <Row label={label}>
      {onClear && value !== undefined && (
        <Button kind="quiet" icon={X} label={`Clear ${label}`} onClick={onClear} />
      )}
      <span className="planner-amount" data-unit={unit} data-none={value === undefined}>
        <NumberField
          label={label}
          value={value === undefined ? null : rounded(value)}
          onCommit={commit}
        />
      </span>
    </Row>
  );
}

export function Heading({
  label = "Heading",
  value,
  onCommit,
}: {
  label?: string;
  value: number;
  onCommit: (value: number) => void;
}) {
  return (
    <Amount
      label={label}
      unit="°"
      value={value}
      onCommit={(typed) => onCommit(rounded(((typed % 360) + 360) % 360))}
    />
  );
}

export function Coordinates({
  prefix = "",
  place,
  onCommit,
}: {
  prefix?: string;
  place: Place;
  onCommit: (place: Place) => void;
}) {
  const { x, y } = place;
  return (
    <>
      <Amount
        label={`${prefix}x`}
        unit="in"
        value={x}
        onCommit={(typed) => onCommit({ x: typed, y })}
      />
      <Amount
        label={`${prefix}y`}
        unit="in"
        value={y}
        onCommit={(typed) => onCommit({ x, y: typed })}
      />
    </>
  );
}

interface NameProps {
  label: string;
  value: string;
  suggestions?: readonly string[];
  onCommit: (value: string) => void;
}

export function Name({ label, value, suggestions = [], onCommit }: NameProps) {
  const [typed, setTyped] = useState<string>();
  const list = useId();
  return (
    <Row label={label}>
      <input
        aria-label={label}
        list={suggestions.length > 0 ? list : undefined}
        maxLength={80}
        value={typed ?? value}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => event.target.select()}
        onKeyDown={(event) => {
          if (event.key === "Enter") event.currentTarget.blur();
          if (event.key === "Escape") setTyped(undefined);
        }}
        onBlur={() => {
          if (typed?.trim() && typed.trim() !== value) onCommit(typed.trim());
          setTyped(undefined);
        }}
      />
      <datalist id={list}>
        {suggestions.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </Row>
  );
}

const LIMITS = [
  ["maxSpeed", "Max speed", "in/s"],
  ["minSpeed", "Min speed", "in/s"],
  ["maxAcceleration", "Acceleration", "in/s²"],
  ["maxLateralAcceleration", "In bends", "in/s²"],
  ["maxTurnRate", "Turn rate", "°/s"],
] as const;

export function LimitsForm({
  limits = {},
  onCommit,
}: {
  limits?: Limits;
  onCommit: (limits: Limits) => void;
}) {
  const [first, ...rest] = LIMITS.map(([key, label, unit]) => (
    <Amount
      key={key}
      label={label}
      unit={unit}
      value={limits[key]}
      least={1}
      onCommit={(value) => onCommit({ ...limits, [key]: value })}
      onClear={() => onCommit({ ...limits, [key]: undefined })}
    />
  ));
  const others = LIMITS.slice(1).filter(([key]) => limits[key] !== undefined).length;
  return (
    <>
      {first}
      <details>
        <summary>More limits{others > 0 && ` (${others} set)`}</summary>
        {rest}
      </details>
    </>
  );
}

const FACINGS = {
  tangent: "Along the path",
  fixed: "One heading",
  toward: "At a point",
  interpolated: "Turning evenly",
};

interface FacingProps {
  facing: Facing;
  /** The stretch that it holds for, and the robot's heading now at a distance. */
  span: readonly [number, number];
  headingAt: (distance: number) => number;
  onCommit: (facing: Facing) => void;
}

export function FacingForm({ facing, span, headingAt, onCommit }: FacingProps) {
  const fresh = (type: string): Facing => {
    if (type === "fixed") return { type, heading: headingAt(span[0]) };
    if (type === "toward") return { type, x: 0, y: 0 };
    if (type === "interpolated")
      return { type, targets: span.map((at) => ({ at: rounded(at), heading: headingAt(at) })) };
    return { type: "tangent" };
  };
  return (
    <>
      <Row label="Facing">
        <select
          aria-label="Facing"
          value={facing.type}
          onChange={(event) => onCommit(fresh(event.target.value))}
        >
          {Object.entries(FACINGS).map(([type, text]) => (
            <option key={type} value={type}>
              {text}
            </option>
          ))}
        </select>
      </Row>
      {facing.type === "fixed" && (
        <Heading value={facing.heading} onCommit={(heading) => onCommit({ ...facing, heading })} />
      )}
      {facing.type === "toward" && (
        <>
          <Coordinates
            prefix="Aim "
            place={facing}
            onCommit={(place) => onCommit({ ...facing, ...place })}
          />
          <Amount
            label="Offset, to the left"
            unit="°"
            value={facing.offset ?? 0}
            onCommit={(offset) => onCommit({ ...facing, offset })}
          />
        </>
      )}
      {facing.type === "interpolated" &&
        facing.targets.map((target, index) => (
          <Heading
            key={index}
            label={`At ${rounded(target.at, 0.1)} in`}
            value={target.heading}
            onCommit={(heading) =>
              onCommit({ ...facing, targets: facing.targets.with(index, { ...target, heading }) })
            }
          />
        ))}
    </>
  );
}
