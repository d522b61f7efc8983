// The list of the course's lessons, and how far this browser has got in each.

import { find } from "../dom/dom.js";
import { urlOf } from "../net/pages.js";
import { readLesson } from "./lesson.js";

/** @typedef {Record<string, {slide: number, finished: boolean} | undefined>} Progress By lesson; slides count from 1. */

/** Holds `{version: 1, lessons: Progress}`, which is a stored format: see docs/lessons.md. */
const PROGRESS_KEY = "moatviz.course";
const OFFERED_KEY = "moatviz.offered";

const buttons = () => [...document.querySelectorAll(".course [data-course]")];
const names = () => buttons().map((button) => button.getAttribute("data-course") ?? "");

/** A lesson's number in the course, or 0. @param {string} name */
export const numberOf = (name) => names().indexOf(name) + 1;

/** @param {string} name @returns {string | undefined} */
export const lessonAfter = (name) => (numberOf(name) ? names()[numberOf(name)] : undefined);

/** The server also answers to the names of version 1, so the lesson's present name is returned with it.
 * @param {string} name */
export async function fetchFromCourse(name) {
  const reply = /^[\w-]+$/.test(name) ? await fetch(urlOf(`/lessons/${name}.json`)) : null;
  if (!reply?.ok) throw new Error(`there is no lesson named “${name}”`);
  const lesson = readLesson(await reply.text(), name);
  return {
    name: names()[buttons().findIndex((button) => find("span", button).textContent === lesson.title)] ?? name,
    lesson,
  };
}

/** @returns {Progress} */
function readProgress() {
  try {
    const { version, lessons } = JSON.parse(localStorage.getItem(PROGRESS_KEY) ?? "{}");
    return version === 1 ? Object(lessons) : {};
  } catch {
    return {};
  }
}

/** @param {string} name @param {number} slide @param {boolean} finished A lesson that was finished once stays so. */
export function rememberPlace(name, slide, finished) {
  const lessons = readProgress();
  lessons[name] = { slide, finished: finished || Boolean(lessons[name]?.finished) };
  try {
    if (numberOf(name)) localStorage.setItem(PROGRESS_KEY, JSON.stringify({ version: 1, lessons }));
  } catch {
    // Storage is off, and the address still holds the place.
  }
}

/** Where a lesson opens from the list, counted from 0. @param {string} name */
export function placeIn(name) {
  const place = readProgress()[name];
  return place && !place.finished ? Math.max(0, (Number(place.slide) || 1) - 1) : 0;
}

export function showProgress() {
  const progress = readProgress();
  for (const [i, name] of names().entries()) {
    const place = progress[name];
    find("small", buttons()[i]).textContent = place ? (place.finished ? "✓ done" : `at page ${place.slide}`) : "";
  }
}

/** Whether this browser has seen the offer of the course before. @param {boolean} taken Records that it now has. */
export function offered(taken) {
  try {
    if (taken) localStorage.setItem(OFFERED_KEY, "1");
    return localStorage.getItem(OFFERED_KEY) !== null;
  } catch {
    return taken;
  }
}
