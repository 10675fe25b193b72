import { Stored } from "../state/store";

/** The secret that changes need when the server listens beyond loopback. */
export const token = new Stored("token", "");

export const TOKEN_PATTERN = /^[\w-]{16,128}$/;

// The printed address carries it, and it is taken out so that no screenshot or bookmark does.
function takeFromAddress() {
  const given = /^#token=(.*)$/.exec(location.hash)?.[1];
  if (given !== undefined) {
    if (TOKEN_PATTERN.test(given)) token.set(given);
    history.replaceState(null, "", location.pathname);
  }
}

takeFromAddress();
addEventListener("hashchange", takeFromAddress);
