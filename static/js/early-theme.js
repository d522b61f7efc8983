// Loaded before the first paint, so that a chosen theme never flashes the other one.
try {
  document.documentElement.dataset.theme = localStorage.getItem("moatviz.theme") ?? "";
} catch {
  // Storage is off, so the system's theme applies.
}
