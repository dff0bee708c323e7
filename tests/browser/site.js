// Starts `normtrace serve` on a free loopback port, and Chromium to look at it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @param {string} path in the repository */
export function repository(path) {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export const PROGRAM = process.env.NORMTRACE ?? repository("target/debug/normtrace");

/** @param {string[]} options */
export async function serve(...options) {
  const server = spawn(PROGRAM, ["serve", "--port", "0", ...options], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  const failed = ended.then(() => [""]);
  const [line] = await Promise.race([once(createInterface(server.stdout), "line"), failed]);
  const url = /http:\S+/.exec(line)?.[0];
  if (!url) throw new Error(`${PROGRAM} did not start`);
  return { url, stop: () => (server.kill(), ended) };
}

export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? paths.find((path) => existsSync(path));
  if (!executablePath) throw new Error("install Chromium, or set CHROMIUM to its path");
  // Chromium will not start as root with its sandbox on.
  const chromiumSandbox = process.getuid?.() !== 0;
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  return chromium.launch({ executablePath, chromiumSandbox, args });
}

/**
 * Waits until the page has caught up with everything that was done to it.
 * @param {import("playwright-core").Page} page
 */
export async function settled(page) {
  await page.waitForFunction(() => document.querySelector(".view") && !document.querySelector('[aria-busy="true"]'));
}
