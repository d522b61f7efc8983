// Loaded before the first paint, so that a chosen theme never flashes the other one.
try {
  document.documentElement.dataset.theme = localStorage.getItem("moatviz.theme") ?? "";
} catch {
  // Storage is off, so the system's theme applies.
}

// Likewise a slide never flashes the parts of the page that it hides.
document.documentElement.toggleAttribute("data-lesson", /[?&#]lesson=/.test(location.href));
