// A room: one page leads, and the others show what it shows. The state that travels is just a link.

import { find, h, render } from "../dom/dom.js";
import { currentPage } from "../net/pages.js";
import { dismissAll, report, showDialog } from "../ui/notices.js";
import { lastingLink } from "../ui/share.js";

/** @import { Actions } from "../ui/controls.js" */
/** @import { Shell } from "../ui/shell.js" */
/** @import { Poll, Quiz } from "./quiz.js" */

/**
 * @typedef {{link: string, lesson: string | null, slide: string | null, poll: Poll | null}} State
 * @typedef {{type: "room", room: string, ended?: boolean, state?: State, followers?: number,
 *   question?: string, tally?: Record<string, number>}} Update
 */

const STEER_INTERVAL_MS = 40;
const RETRY_MS = 3000;
const VIEW = /^\/(compare|proof|edit|lambda)?\?/;

/** A follower may do these without leaving the lecturer's step. */
const HARMLESS =
  /^(theme|help|save.*|present|escape|dismiss|deselect|fit|find|rejoin|answer.*|select-.*|zoom-.*|pan-.*)$/;

/** What this tab alone knows, kept across reloads. @param {string} key @param {string} [value] Stored, if given. */
function kept(key, value) {
  try {
    if (value !== undefined) sessionStorage.setItem(`moatviz.${key}`, value);
    return sessionStorage.getItem(`moatviz.${key}`);
  } catch {
    return value ?? null;
  }
}

export class Classroom {
  /** Set while this page leads. @type {string | null} */
  #secret = null;
  /** @type {State | null} */
  #state = null;
  #followers = 0;
  #open = false;
  #sent = "";
  #working = false;
  #again = false;
  #voter = kept("voter") ?? kept("voter", Math.random().toString(36).slice(2));
  #shell;
  #quiz;

  /** @param {Shell} shell @param {Quiz} [quiz] */
  constructor(shell, quiz) {
    this.#shell = shell;
    this.#quiz = quiz;
    /** @type {Actions} */
    this.actions = {
      "room-start": () => this.#lead(this.#secret).then(() => showDialog("#room"), report),
      "room-leave": () => this.#leave(),
      rejoin: () => {
        shell.address.setModes({ away: null });
        this.#sync();
      },
    };
  }

  get #room() {
    return this.#shell.address.modes.get("room");
  }

  get #following() {
    return this.#room !== null && this.#secret === null && !this.#shell.address.modes.has("away");
  }

  start() {
    const { connection, address } = this.#shell;
    this.#secret = kept(`room.${this.#room}`);
    connection.listeners.add((message) => message.type === "room" && this.#update(/** @type {Update} */ (message)));
    connection.watchers.add(() => connection.online && this.#enter());
    address.watchers.add(() => (this.#secret ? this.#sync() : this.#draw()));
    for (const type of ["pointerdown", "change"]) {
      document.addEventListener(
        type,
        ({ target }) => {
          if (target instanceof Element && target.closest(".track, .plot, [data-seek], .views, .size, .algorithm"))
            this.noticeAction("seek");
        },
        true,
      );
    }
    if (this.#quiz) {
      this.#quiz.onPoll = () => this.#secret && this.#sync();
      this.#quiz.onAnswer = (question, choice) =>
        this.#following && connection.ask({ type: "vote", voter: this.#voter, question, choice }).catch(report);
    }
    this.#enter();
  }

  /** A follower who takes the controls has wandered off. @param {string} action */
  noticeAction = (action) => {
    if (this.#following && !HARMLESS.test(action)) this.#shell.address.setModes({ away: "1" });
  };

  /** After a restart of the server, the lecturer's secret opens the same room again, and the followers wait for that. */
  async #enter() {
    const room = this.#room;
    if (room === null) return;
    try {
      await (this.#secret ? this.#lead(this.#secret) : this.#shell.connection.ask({ type: "join", room }));
      this.#open = true;
    } catch {
      this.#open = false;
      setTimeout(() => this.#open || this.#enter(), RETRY_MS);
    }
    this.#draw();
  }

  /** @param {string | null} known */
  async #lead(known) {
    const reply = await this.#shell.connection.ask({ type: "host", secret: known ?? "" });
    const { room, secret, link, reachable, qr } =
      /** @type {{room: string, secret: string, link: string, reachable: boolean, qr: string[]}} */ (reply);
    if (!known) dismissAll();
    [this.#secret, this.#sent, this.#open] = [kept(`room.${room}`, secret), "", true];
    Object.assign(find("#room-link"), { textContent: link, href: link });
    find("#unreachable").hidden = reachable;
    const d = qr.flatMap((row, y) => [...row].map((bit, x) => (bit === "1" ? `M${x} ${y}h1v1h-1z` : ""))).join("");
    render(find("#qr"), [
      h(
        "svg",
        { viewBox: `-4 -4 ${qr.length + 8} ${qr.length + 8}`, role: "img", "aria-label": "The link as a QR code" },
        h("path", { d }),
      ),
    ]);
    this.#shell.address.setModes({ room, away: null });
    this.#sync();
  }

  #leave() {
    const request = this.#secret ? { type: "end", secret: this.#secret } : { type: "leave" };
    this.#secret = this.#state = null;
    this.#shell.address.setModes({ room: null, away: null });
    this.#shell.connection.ask(request).catch(() => {});
    dismissAll();
  }

  /** @param {Update} update */
  #update({ room, ended, state, followers = 0, question, tally }) {
    if (room !== this.#room) return;
    if (ended) {
      this.#leave();
      report("The room has ended. You can go on from here by yourself.");
    } else if (this.#secret) {
      this.#followers = followers;
      if (this.#quiz) this.#quiz.tally = question === this.#quiz.poll?.id ? (tally ?? {}) : {};
    } else if (typeof state?.link === "string" && VIEW.test(state.link)) {
      this.#state = state;
      this.#sync();
    }
    this.#draw();
  }

  /** Sends or shows the latest state. What comes up meanwhile is not queued: only the newest counts. */
  async #sync() {
    this.#again = this.#working;
    if (this.#working) return;
    this.#working = true;
    await (this.#secret ? this.#send(this.#secret) : this.#follow()).catch(report);
    this.#working = false;
    this.#draw();
    if (this.#again) this.#sync();
  }

  /** @param {string} secret */
  async #send(secret) {
    const { address, connection, source } = this.#shell;
    if (!address.link || !source) return;
    const query = "draft" in source ? await lastingLink(this.#shell) : address.link;
    if (!query) throw new Error("this graph is too large to send to a room; start moatviz with its file instead");
    /** @type {State} */
    const state = {
      link: `${currentPage()}?${query}`,
      lesson: address.modes.get("lesson"),
      slide: address.modes.get("slide"),
      poll: this.#quiz?.poll ?? null,
    };
    if (JSON.stringify(state) === this.#sent) return;
    this.#sent = JSON.stringify(state);
    await connection.ask({ type: "steer", secret, state, question: state.poll?.id ?? "" });
    await new Promise((resolve) => setTimeout(resolve, STEER_INTERVAL_MS));
  }

  async #follow() {
    if (!this.#following || !this.#state) return;
    const { link, lesson, slide } = this.#state;
    this.#shell.address.setModes({ lesson: lesson ?? null, slide: slide ?? null });
    await this.#shell.go(new URL(link, location.href), false);
  }

  #draw() {
    const role =
      this.#room === null
        ? null
        : this.#secret
          ? "leading"
          : !this.#open
            ? "waiting"
            : this.#following
              ? "following"
              : "away";
    for (const chip of document.querySelectorAll("[data-role]"))
      chip.toggleAttribute("hidden", chip.getAttribute("data-role") !== role);
    for (const counter of document.querySelectorAll(".followers")) counter.textContent = String(this.#followers);
    if (!this.#quiz) return;
    const [remote, tally] = [
      role === "following" ? (this.#state?.poll ?? null) : undefined,
      role === "leading" ? (this.#quiz.tally ?? {}) : undefined,
    ];
    Object.assign(this.#quiz, { remote, tally });
    if (role) this.#shell.redraw();
  }
}
