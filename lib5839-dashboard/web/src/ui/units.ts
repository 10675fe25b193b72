export const INCH = 0.0254;
export const DEGREE = Math.PI / 180;

/** Returns a heading in compass degrees: 0 is +y, and they grow clockwise. */
export function compass(radians: number): number {
  // Rounded first, so that due north is 0 and not 359.999.
  return ((Number((90 - radians / DEGREE).toFixed(4)) % 360) + 360) % 360;
}

/** Returns a number with fixed decimals, and never as "-0". */
export function fixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace("-", "") : text;
}

/** Returns a setting to six digits, however small it is. */
export function formatSetting(value: number | null): string {
  return value === null ? "" : String(Number(value.toPrecision(6)));
}

/** Returns a reading to about four digits, or a dash if there is none. */
export function formatValue(value: number | string | null | undefined): string {
  if (typeof value !== "number") return value ?? "–";
  const size = Math.abs(value);
  if (Number.isInteger(value)) return String(value);

  return fixed(value, size >= 1000 ? 0 : size >= 100 ? 1 : size >= 1 ? 2 : size >= 0.01 ? 3 : 4);
}

export function formatUnit(unit: string): string {
  return unit === "text" ? "" : unit.replace("deg", "°").replace("^2", "²");
}

export function withUnit(text: string, unit: string): string {
  return `${text}${unit === "deg" ? "" : " "}${formatUnit(unit)}`.trimEnd();
}

/** Returns seconds as minutes, seconds and tenths. */
export function formatClock(seconds: number): string {
  const tenths = Math.floor(Math.max(0, seconds) * 10 + 1e-6);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}

/** Returns the number that someone typed, with a point or a comma, or undefined. */
export function parseNumber(text: string): number | undefined {
  const clean = text.trim().replace(",", ".").replace("−", "-");
  // "2,200" is thousands to some and a fraction to others.
  if (/^[-+−]?[1-9]\d{0,2},\d{3}$/.test(text.trim())) return undefined;
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(clean) && Number.isFinite(Number(clean))
    ? Number(clean)
    : undefined;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
