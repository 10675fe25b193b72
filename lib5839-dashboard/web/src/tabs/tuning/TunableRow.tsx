import { Minus, Plus, Undo2 } from "lucide-react";
import { api } from "../../api/client";
import type { Tunable } from "../../api/types";
import { useMayChange } from "../../live/live";
import { Button, NumberField } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { formatSetting, formatUnit } from "../../ui/units";

const STEP_FACTOR = 1.2;
const FIRST_STEP = 0.01;

/** One tunable number. With steps, it has buttons that change it by a fifth. */
export function TunableRow({ tunable, steps }: { tunable: Tunable; steps?: boolean }) {
  const { name, unit, value, unsaved } = tunable;
  const disabled = !useMayChange();
  const route = `tunables/${name.split("/").map(encodeURIComponent).join("/")}`;
  const set = (next: number) => attempt(api.put(route, { value: next }));
  const step = (factor: number) =>
    set(value ? Number((value * factor).toPrecision(3)) : FIRST_STEP);
  return (
    <div className="tunable">
      <span className="grow clip" title={name}>
        {name.slice(name.lastIndexOf("/") + 1)} <span className="muted">{formatUnit(unit)}</span>
      </span>
      {unsaved && <span className="swatch warning" title="Not saved" />}
      {steps && (
        <Button
          icon={Minus}
          label={`Lower ${name}`}
          disabled={disabled || !value}
          onClick={() => step(1 / STEP_FACTOR)}
        />
      )}
      <NumberField label={name} value={value} disabled={disabled} onCommit={set} />
      {steps && (
        <Button
          icon={Plus}
          label={`Raise ${name}`}
          disabled={disabled}
          onClick={() => step(STEP_FACTOR)}
        />
      )}
      <Button
        kind="quiet"
        icon={Undo2}
        label={`Back to the code's ${formatSetting(tunable.default)}`}
        style={{ visibility: value === tunable.default ? "hidden" : undefined }}
        disabled={disabled}
        onClick={() => attempt(api.delete(route))}
      />
    </div>
  );
}
