import { record } from "../_testing/runs.js";
import { equal, ok, test } from "../_testing/test.js";
import { writeStep } from "../model/link.js";
import { START } from "../model/position.js";
import { Player } from "./player.js";
import { scriptOf } from "./script.js";

const { run, phases } = record("star-just-holds");
const SETTINGS = { speed: 16, every: true, still: false };

/** With `distant`, no phase is at hand, and each arrives only after an await. */
function playerAt(position, distant = false) {
  const cache = { peek: (phase) => (distant ? undefined : phases[phase]), get: async (phase) => phases[phase] };
  return Player.at(scriptOf({ run, phases: cache }), position, { changed() {}, failed: (error) => ok(false, error) });
}

const stepOf = (player) => writeStep(player.moment.position, run.outline.length);

/** Lets time pass until the player stops, and returns the events that it completed. */
function playOn(player, settings = SETTINGS) {
  const completed = new Set();
  for (let frame = 0; player.moving && frame < 10_000; frame++) {
    player.tick(100, settings);
    if (player.moment.position.t === 1) completed.add(stepOf(player));
  }
  return [...completed];
}

test("playing shows every event, or only the key ones, and stops at the end", async () => {
  const player = await playerAt(START);
  player.toggle();
  equal(playOn(player).length, phases.flat().length - 1);
  equal([stepOf(player), player.playing], ["end", false]);
  player.toggle();
  const keySteps = playOn(player, { ...SETTINGS, every: false });
  equal([keySteps.includes("1.5"), keySteps.includes("1.17"), keySteps.at(-1)], [true, false, "end"]);
});

test("steps cross from phase to phase, and stop at either end", async () => {
  const player = await playerAt({ phase: 1, event: 999, t: 1 });
  equal(stepOf(player), "1.29");
  player.forward();
  equal(playOn(player), ["2.1"]);
  player.back();
  equal(stepOf(player), "1.29");
  for (let i = 0; i < 4; i++) player.byPhase(-1);
  equal(stepOf(player), "start");
});

test("a gate holds the player, and a glide passes it", async () => {
  const player = await playerAt(START);
  player.gate = ({ event }) => event.kind === "tight";
  player.toggle();
  equal(playOn(player).at(-1), "1.5");
  player.goTo({ phase: 2, event: 2, t: 0.5 }, true);
  playOn(player);
  equal(stepOf(player), "2.2-0.500");
});

test("a seek that is overtaken while it waits for its phase never lands", async () => {
  const player = await playerAt({ phase: 1, event: 1, t: 1 }, true);
  player.seek(3, 1);
  equal(player.awaited, 3);
  player.seek(1, 4);
  await null;
  equal([stepOf(player), player.awaited], ["1.4", null]);
});
