import { $, $$ } from "./basics.js";

/** What a student would have to scroll to, or could not read. */
export function exerciseFaults() {
  const outOfView = ["#prompt", "#feedback", "#answer", ".canvas"].filter((selector) => {
    const { top, right, bottom } = $(selector).getBoundingClientRect();
    return top < 0 || right > innerWidth + 1 || bottom > innerHeight + 1;
  });
  const stage = $(".canvas").getBoundingClientRect();
  const unreadable = $$('.canvas :is([data-key*="-note"], [data-key="answer"])').filter((note) => {
    const { left, right, height } = note.getBoundingClientRect();
    return height < 11 || left < stage.left - 1 || right > stage.right + 1;
  });
  return [...outOfView, ...unreadable.map((note) => note.textContent)];
}
