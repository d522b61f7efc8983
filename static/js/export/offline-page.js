// The run page, inside an exported file.

import "../early-theme.js";
import { stored } from "./stored.js";
import "../pages/run.js";

for (const option of document.querySelectorAll("option")) {
  if (option.matches(".algorithm *")) option.disabled = !stored.runs[option.value];
}
