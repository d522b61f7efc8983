// Takes the place of `fetch` on the static site, for the lessons and the exercises.

import { dataNamed } from "./data.js";

/** As in the Go package site. */
const PROBLEMS_PER_FILE = 25;

/** @param {RequestInfo | URL} url @returns {Promise<Response>} */
export async function fetchStored(url) {
  const [, folder, name] = /\/(lessons|exercises)\/([^/]+)$/.exec(String(url)) ?? [];
  const number = Number.parseInt(name, 10);
  const file = folder === "exercises" ? `exercises-${number - ((number - 1) % PROBLEMS_PER_FILE)}` : "lessons";
  const stored = folder ? Object(await dataNamed(file)) : {};
  return Object.hasOwn(stored, name) ? new Response(JSON.stringify(stored[name])) : new Response(null, { status: 404 });
}
