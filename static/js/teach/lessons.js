// The lesson bar, and the offer of the course. A lesson that a user loads travels in the link, as a graph does.

import { dataAt, find, render } from "../dom/dom.js";
import { urlOf } from "../net/pages.js";
import { pack, unpack } from "../net/sources.js";
import { dismissAll, report, showDialog } from "../ui/notices.js";
import { looksLikeLesson, readLesson } from "./lesson.js";
import { textOf } from "./slide.js";

/** @import { Actions } from "../ui/controls.js" */
/** @import { Shell } from "../ui/shell.js" */
/** @import { Lesson } from "./lesson.js" */

/** Marks a packed lesson, where the course's have a name. */
const OWN = "_";
const LONGEST_LINK = 30_000;
const OFFERED_KEY = "moatviz.offered";

/** @param {string} name @returns {Promise<Lesson>} */
async function fetchLesson(name) {
  if (name.startsWith(OWN)) return readLesson(await unpack(name.slice(1), "lesson"), "the lesson");
  const course = [...document.querySelectorAll("[data-course]")].map((entry) => entry.getAttribute("data-course"));
  if (!course.includes(name)) throw new Error(`there is no lesson named “${name}”`);
  return readLesson(await (await fetch(urlOf(`/lessons/${name}.json`))).text(), name);
}

/** Whether this browser has seen the offer before. @param {boolean} taken Records that it now has. */
function offered(taken) {
  try {
    if (taken) localStorage.setItem(OFFERED_KEY, "1");
    return localStorage.getItem(OFFERED_KEY) !== null;
  } catch {
    return taken;
  }
}

export class Lessons {
  /** @type {{name: string, lesson: Promise<Lesson>} | null} */
  #loaded = null;
  #shown = "";
  #shell;

  /** @param {Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    const decline = () => Object.assign(find("#offer"), { hidden: offered(true) });
    find("#offer").hidden = offered(false) || location.search !== "";
    /** @type {Actions} */
    this.actions = {
      learn: () => {
        decline();
        showDialog("#learn");
      },
      "no-course": decline,
      "slide-next": () => this.#turn(1),
      "slide-back": () => this.#turn(-1),
      "lesson-close": () => shell.address.setModes({ lesson: null, slide: null }),
    };
    document.addEventListener("click", (event) => {
      const name = dataAt(event, "course");
      if (name === null) return;
      decline();
      this.#go(name, 0, false);
    });
    shell.address.watchers.add(() => this.#draw());
  }

  /** Opens a file if it is a lesson. @param {File} file */
  take = async (file) => {
    const text = await file.text();
    if (!looksLikeLesson(text)) return false;
    readLesson(text, file.name);
    const name = OWN + (await pack(JSON.stringify(JSON.parse(text))));
    if (name.length > LONGEST_LINK)
      throw new Error(`${file.name} is too long for a link, even compressed: split it in two`);
    await this.#go(name, 0, false);
    return true;
  };

  /** Goes to the slide that the link names, if it names one. */
  async resume() {
    const { name, index } = this.#place;
    if (name) await this.#go(name, index, false);
  }

  get #place() {
    const { modes } = this.#shell.address;
    return {
      name: modes.get("lesson") ?? "",
      index: Math.max(0, (Number.parseInt(modes.get("slide") ?? "", 10) || 1) - 1),
    };
  }

  /** @param {string} name */
  #lesson(name) {
    if (this.#loaded?.name !== name) this.#loaded = { name, lesson: fetchLesson(name) };
    return this.#loaded.lesson;
  }

  /** @param {string} name */
  #following(name) {
    return document
      .querySelector(`li:has([data-course="${CSS.escape(name)}"]) + li [data-course]`)
      ?.getAttribute("data-course");
  }

  /** @param {1 | -1} by */
  async #turn(by) {
    const { name, index } = this.#place;
    const lesson = name ? await this.#lesson(name).catch(() => null) : null;
    const following = this.#following(name);
    if (!lesson || index + by < 0) return;
    if (index + by < lesson.slides.length) await this.#go(name, index + by, by > 0);
    else if (following) await this.#go(following, 0, false);
    else this.actions["lesson-close"]?.();
  }

  /** @param {string} name @param {number} wanted @param {boolean} glide */
  async #go(name, wanted, glide) {
    dismissAll();
    const lesson = await this.#lesson(name).catch(report);
    if (!lesson) return;
    const index = Math.min(wanted, lesson.slides.length - 1);
    const link = new URL(lesson.slides[index].link);
    this.#shell.address.setModes({ lesson: name, slide: String(index + 1), predict: link.searchParams.get("predict") });
    link.searchParams.delete("predict");
    link.searchParams.set("v", link.searchParams.get("v") ?? "1");
    await this.#shell.go(link, glide);
  }

  async #draw() {
    const { name, index } = this.#place;
    const [bar, shown] = [find("#lesson"), `${name} ${index}`];
    if (shown === this.#shown) return;
    this.#shown = shown;
    bar.hidden = !name;
    if (!name) return;
    bar.ariaBusy = "true";
    try {
      const { title, slides } = await this.#lesson(name);
      const at = Math.min(index, slides.length - 1);
      const text = await textOf(this.#shell.connection, slides[at]).catch((error) => {
        report(`Slide ${at + 1} of “${title}”: ${error.message}.`);
        return [slides[at].text];
      });
      if (shown !== this.#shown) return;
      find("h2", bar).textContent = title;
      find(".count", bar).textContent = `${at + 1} of ${slides.length}`;
      render(find(".text", bar), text);
      find('[data-action="slide-back"]').ariaDisabled = String(at === 0);
      find('[data-action="slide-next"]').textContent =
        at + 1 < slides.length ? "Next" : this.#following(name) ? "Next lesson" : "Finish";
      bar.ariaBusy = "false";
    } catch (error) {
      report(error);
      this.actions["lesson-close"]?.();
    }
  }
}
