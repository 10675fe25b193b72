import { token } from "./token";
import type { Receipt } from "./types";

/** The server's refusal, or status 0 if it cannot be reached. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Calls a route under /api, and throws an {@link ApiError} unless it succeeds. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  if (token.get()) headers.set("Authorization", `Bearer ${token.get()}`);
  const response = await fetch(`/api/${path}`, { ...init, headers }).catch(() => {
    throw new ApiError(0, "the robot cannot be reached");
  });
  if (!response.ok) {
    const body = (await response.json().catch(() => ({}))) as { error?: string };
    throw new ApiError(response.status, body.error ?? response.statusText);
  }
  return response;
}

async function json<T>(method: string, path: string, body?: unknown): Promise<T> {
  const init = body === undefined ? { method } : { method, body: JSON.stringify(body) };
  return (await (await request(path, init)).json()) as T;
}

/** Calls routes that take and give JSON. Pass each name in a path through encodeURIComponent. */
export const api = {
  get: <T>(path: string) => json<T>("GET", path),
  put: <T = Receipt>(path: string, body: unknown) => json<T>("PUT", path, body),
  post: <T = Receipt>(path: string, body?: unknown) => json<T>("POST", path, body),
  delete: <T = Receipt>(path: string) => json<T>("DELETE", path),
};
