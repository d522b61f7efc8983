// Waits until a view shows the element that it should, and lists what is wrong with it.
// biome-ignore lint/correctness/noUnusedVariables: the test calls it.
async function faults(expected) {
  const frame = () => new Promise(requestAnimationFrame);
  const all = (selector) => [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const deadline = Date.now() + 60_000;
  while (all(expected).length === 0) {
    if (Date.now() > deadline) return [`there is no ${expected}`];
    await frame();
  }
  await document.fonts.load('1em "moatviz math"');
  await document.fonts.ready;
  await frame();
  await frame();

  const found = all("#problem").map((notice) => notice.textContent);
  if (document.documentElement.scrollWidth > innerWidth) found.push("the page scrolls sideways");
  for (const font of document.fonts) if (font.status === "error") found.push(`${font.family} did not load`);
  const pen = document.createElement("canvas").getContext("2d");
  for (const letter of all("mi.text-italic")) {
    const { fontStyle, fontFamily } = getComputedStyle(letter);
    pen.font = `${fontStyle} 100px ${fontFamily}`;
    const text = letter.textContent.normalize("NFD");
    const [whole, bare] = [pen.measureText(text), pen.measureText(text[0])];
    const isOver = whole.actualBoundingBoxAscent > bare.actualBoundingBoxAscent + 8 && whole.width < bare.width + 1;
    if (text.length > 1 && !isOver) found.push(`the accent of ${text} is not over its letter`);
  }
  for (const scripted of all("msub")) {
    const [, script] = scripted.children;
    const size = (element) => Number.parseFloat(getComputedStyle(element).fontSize);
    if (size(script) >= size(scripted)) found.push(`the subscript of ${scripted.textContent} is full size`);
  }
  return found;
}
