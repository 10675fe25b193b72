import { Search, type LucideIcon } from "lucide-react";
import { useState, type ButtonHTMLAttributes, type ReactNode } from "react";
import { toast } from "./toasts";
import { formatSetting, parseNumber } from "./units";

interface CardProps {
  title: string;
  /** Shown at the right of the title. */
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, tools, className = "", children }: CardProps) {
  return (
    <section className={`card ${className}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  );
}

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon?: LucideIcon;
  kind?: "primary" | "danger" | "quiet";
  /** Names a button that has only an icon. */
  label?: string;
}

export function Button({
  icon: Icon,
  kind,
  label,
  children,
  className = "",
  ...rest
}: ButtonProps) {
  const classes = `button ${kind ?? ""} ${children ? "" : "icon-only"} ${className}`;
  return (
    <button type="button" className={classes} aria-label={label} title={label} {...rest}>
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}

interface SegmentedProps<T> {
  label: string;
  options: readonly (readonly [value: T, text: string])[];
  value: T;
  onChange: (value: T) => void;
  disabled?: boolean;
}

export function Segmented<T extends string | number>({
  label,
  options,
  value,
  onChange,
  disabled,
}: SegmentedProps<T>) {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button
          key={option}
          type="button"
          data-value={option}
          aria-pressed={option === value}
          disabled={disabled}
          onClick={() => onChange(option)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

interface NumberFieldProps {
  label: string;
  value: number | null;
  onCommit: (value: number) => void;
  disabled?: boolean;
}

/** Takes a typed number on Enter or on leaving. Escape, or leaving with no number, takes none. */
export function NumberField({ label, value, onCommit, disabled }: NumberFieldProps) {
  const [draft, setDraft] = useState<string>();
  const typed = draft === undefined ? undefined : parseNumber(draft);
  const commit = () => {
    if (typed !== undefined && typed !== value) onCommit(typed);
    if (typed === undefined && draft?.trim())
      toast(`${label}: “${draft}” is not a clear number. Write it like 2200 or 2.2.`, "error");
    setDraft(undefined);
  };
  return (
    <input
      className="number"
      aria-label={label}
      aria-invalid={draft !== undefined && typed === undefined}
      disabled={disabled}
      value={draft ?? formatSetting(value)}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === "Enter") commit();
        if (event.key === "Escape") setDraft(undefined);
      }}
    />
  );
}

export function SearchField(props: {
  label: string;
  value: string;
  onChange: (text: string) => void;
}) {
  return (
    <label className="search">
      <Search size={15} aria-hidden />
      <input
        type="search"
        aria-label={props.label}
        placeholder={props.label}
        value={props.value}
        onChange={(event) => props.onChange(event.target.value)}
      />
    </label>
  );
}

/** Returns whether a name holds every word of a search. */
export function matches(name: string, search: string): boolean {
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => name.toLowerCase().includes(word));
}

/** Fills a place that has nothing to show, and says how to get something there. */
export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}) {
  return (
    <div className="empty">
      <Icon size={28} aria-hidden />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

export function Stat({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="stat">
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
