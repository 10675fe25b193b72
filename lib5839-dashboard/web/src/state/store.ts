import { useSyncExternalStore } from "react";

/** A value that lives outside React, and that components can follow with {@link useStore}. */
export class Store<T> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: T) {}

  readonly get = (): T => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  set(value: T): void {
    if (!Object.is(value, this.value)) {
      this.value = value;
      this.listeners.forEach((listener) => listener());
    }
  }
}

/** A store that survives a reload, where the browser allows that. */
export class Stored<T> extends Store<T> {
  private readonly key: string;

  constructor(name: string, initial: T) {
    const key = `lib5839.${name}`;
    super(read(key, initial));
    this.key = key;
  }

  override set(value: T): void {
    super.set(value);
    try {
      localStorage.setItem(this.key, JSON.stringify(value));
    } catch {
      // Storage is full or forbidden, and the value still lasts until a reload.
    }
  }
}

function read<T>(key: string, initial: T): T {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(key) ?? "");
    return value?.constructor === initial?.constructor ? (value as T) : initial;
  } catch {
    return initial;
  }
}

export function useStore<T>(store: Store<T>): T {
  return useSyncExternalStore(store.subscribe, store.get);
}

/** Returns a list with an item added, or removed if it was there. */
export function toggled<T>(items: readonly T[], item: T): T[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
