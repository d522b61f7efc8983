// Has the page time its own frames, for the benchmarks. Each function returns the median and the 95th percentile in ms.

import { $, $$ } from "./basics.js";

const pressNow = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));

const summary = (times) => [0.5, 0.95].map((part) => times.toSorted((a, b) => a - b)[Math.floor(part * times.length)]);

/** With `marking`, both ends also go into the browser's trace, which has the processor time between them. */
function startClock(marking) {
  const began = performance.now();
  if (marking) console.timeStamp("began");
  return () => {
    if (marking) console.timeStamp("ended");
    return performance.now() - began;
  };
}

/** Reading a pixel back makes each canvas finish painting, and asking for a height makes the browser lay the page out. */
async function timeFrames(act, marking = true) {
  const times = [];
  const request = requestAnimationFrame;
  globalThis.requestAnimationFrame = (draw) =>
    request((now) => {
      const stop = startClock(marking);
      draw(now);
      for (const canvas of $$(".surface canvas")) canvas.getContext("2d").getImageData(0, 0, 1, 1);
      document.body.getBoundingClientRect();
      times.push(stop());
    });
  const own = await act(times, () => new Promise(request));
  globalThis.requestAnimationFrame = request;
  return summary(own ?? times);
}

export const timePlaying = () =>
  timeFrames(async (times, idle) => {
    pressNow(" ");
    while (times.length < 150) await idle();
    pressNow(" ");
  });

export const timePanning = () =>
  timeFrames(async (_, idle) => {
    for (let i = 0; i < 40; i++) {
      pressNow("ad"[i % 2]);
      await idle();
    }
  });

/** Each seek is to a phase that the page does not have yet. */
export const timeSeeking = () =>
  timeFrames(async (_, idle) => {
    const track = $(".track-run");
    const { left, width } = track.getBoundingClientRect();
    track.setPointerCapture = () => {};
    const times = [];
    for (let i = 0; i < 20; i++) {
      const stop = startClock(true);
      track.dispatchEvent(new PointerEvent("pointerdown", { clientX: left + width * (0.1 + 0.04 * ((7 * i) % 20)) }));
      do await idle();
      while ($("main").ariaBusy === "true");
      times.push(stop());
      await new Promise((resolve) => setTimeout(resolve, 300));
    }
    return times;
  }, false);
