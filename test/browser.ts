import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);

/** Without these, Chromium calls home at every start. */
const args = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Opens a page for a test, or skips the test if there is no browser. `problems` has its errors and its requests to a network. */
export async function openPage({ skip, onTestFinished }) {
  skip(!executablePath, "no Chromium: put `chromium` on PATH, or set CHROMIUM_PATH");
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const problems = [];
  page.on("pageerror", ({ message }) => problems.push(message));
  page.on("requestfailed", (request) => problems.push(request.url()));
  return { page, problems };
}
