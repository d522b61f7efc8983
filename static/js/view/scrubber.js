// Two tracks: the whole run by phases, and the current phase by events. Both can stop between events.

import { beatsOf, progressOf } from "../model/pace.js";
import { clamp } from "../scene/shapes.js";
import { plain } from "../words/names.js";
import { find, h, render } from "./dom.js";
import { entriesOf } from "./log.js";
import { percent } from "./view.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { TimelineEvent } from "../model/timeline.js" */
/** @import { Player } from "../player.js" */
/** @import { Description } from "./dom.js" */

/** The share of the run's track that the problem and the result each take. */
const CAP = 0.085;
const SNAP_PIXELS = 4;
const MOST_SEGMENTS = 120;
const MOST_MARKS = 600;

/** @type {Partial<Record<TimelineEvent["kind"], string>>} */
const MARKS = { tight: "tight", deactivate: "stop", buy: "buy", absorb: "buy", fst_call: "call", cvtx_call: "call" };

export class Scrubber {
  #runTrack;
  #phaseTrack;
  /** @type {{events: TimelineEvent[], marks: Description} | null} */
  #drawn = null;

  /** @param {HTMLElement} root @param {() => Player | null} current */
  constructor(root, current) {
    this.#runTrack = find(".track-run", root);
    this.#phaseTrack = find(".track-phase", root);
    onDrag(this.#runTrack, (x, snap, pressed) => {
      const player = current();
      if (!player) return;
      const phases = player.lastPhase - 1;
      const place = ((x - CAP) / (1 - 2 * CAP)) * phases;
      const phase = clamp(Math.floor(place) + 1, 0, phases + 1);
      // A click on another phase goes to its start, which is what its label promises.
      if (phase === 0 || phase > phases || (pressed && phase !== player.moment.position.phase)) player.seek(phase, 1);
      else player.scrub(phase, place - phase + 1, (snap * phases) / 2);
    });
    onDrag(this.#phaseTrack, (x, snap) => {
      const player = current();
      if (player && player.moment.events.length > 1) player.scrub(player.moment.position.phase, x, snap);
    });
  }

  /** @param {Moment} moment */
  draw(moment) {
    const { run, events, position } = moment;
    const phases = run.outline.length;
    const progress = progressOf(beatsOf(events), position);
    const inPhase = position.phase >= 1 && position.phase <= phases;
    const label = plain(entriesOf(moment)[position.event - 1].label);

    const width = (1 - 2 * CAP) / phases;
    /** @param {number} phase @param {string} text @param {number} size */
    const segment = (phase, text, size) => {
      const done = phase < position.phase ? 1 : phase === position.phase ? progress : 0;
      const attributes = {
        "aria-current": phase === position.phase && "step",
        "--size": size,
        "--part": percent(done),
      };
      return h("span", { class: "segment", ...attributes }, text);
    };
    const middle =
      phases > MOST_SEGMENTS
        ? [
            h(
              "span",
              {
                class: "segment",
                "--size": 1 - 2 * CAP,
                "--part": percent(clamp((position.phase - 1 + progress) / phases, 0, 1)),
              },
              `${phases} phases`,
            ),
          ]
        : run.outline.map(({ phase }) =>
            segment(phase, phases <= 7 ? `Phase ${phase}` : phases <= 30 ? `${phase}` : "", width),
          );
    render(this.#runTrack, [segment(0, "Problem", CAP), ...middle, segment(phases + 1, "Result", CAP)]);
    describe(this.#runTrack, position.phase, phases + 1, inPhase ? `Phase ${position.phase} of ${phases}` : label);

    if (this.#drawn?.events !== events) this.#drawn = { events, marks: marksOf(moment) };
    this.#phaseTrack.classList.toggle("idle", !inPhase);
    this.#phaseTrack.style.setProperty("--part", percent(inPhase ? progress : 0));
    render(this.#phaseTrack, inPhase ? [this.#drawn.marks, h("span", { class: "thumb" })] : []);
    describe(this.#phaseTrack, position.event, events.length, `Event ${position.event} of ${events.length}: ${label}`);
  }
}

/** @param {Moment} moment */
function marksOf(moment) {
  const { events } = moment;
  const beats = beatsOf(events);
  const marks = entriesOf(moment).map(({ label }, i) => {
    const { kind } = events[i];
    const { from, to, key } = beats[i];
    const title = plain(label);
    if (kind === "grow")
      return h("span", { class: "growth", title, "--at": percent(from), "--size": percent(to - from) });
    if (events.length > MOST_MARKS && !key) return null;
    return h("span", { class: `mark ${key ? (MARKS[kind] ?? "") : "minor"}`, title, "--at": percent(to) });
  });
  const stride = Math.ceil(marks.length / (4 * MOST_MARKS));
  return h(
    "span",
    { class: "marks" },
    marks.filter((_, i) => i % stride === 0),
  );
}

/** @param {HTMLElement} slider @param {number} now @param {number} most @param {string} text */
function describe(slider, now, most, text) {
  if (slider.ariaValueText === text && slider.ariaValueMax === String(most)) return;
  Object.assign(slider, { ariaValueNow: String(now), ariaValueMax: String(most), ariaValueText: text });
}

/**
 * @param {HTMLElement} track
 * @param {(x: number, snap: number, pressed: boolean) => void} moved Both numbers are shares of the track's width.
 */
function onDrag(track, moved) {
  let pressedAt = Number.NaN;
  /** @param {PointerEvent} event @param {boolean} pressed */
  function report({ clientX }, pressed) {
    const { left, width } = track.getBoundingClientRect();
    moved(clamp((clientX - left) / width, 0, 1), SNAP_PIXELS / width, pressed);
  }
  track.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    track.setPointerCapture(event.pointerId);
    pressedAt = event.clientX;
    report(event, true);
  });
  track.addEventListener("pointermove", (event) => {
    // A hand shakes a little during a click.
    if (!track.hasPointerCapture(event.pointerId) || Math.abs(event.clientX - pressedAt) < 3) return;
    pressedAt = Number.NaN;
    report(event, false);
  });
}
