// Finds a browser for the tests. Run as a script, it installs one if there is none and it can.
const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { delimiter, dirname, join } = require("node:path");

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function findBrowser() {
  const { JELS_BROWSER, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsFolders = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA].filter(Boolean);
  return [
    JELS_BROWSER,
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsFolders.flatMap((folder) => WINDOWS_APPS.map((app) => join(folder, app))),
    require("playwright-core").chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

function installBrowser() {
  const run = (command, ...args) =>
    spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  console.log("No Chromium, Chrome or Edge was found. Installing Chromium for the tests…");
  if (process.getuid?.() === 0 && existsSync("/usr/bin/apt-get")) {
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-liberation");
  }
  if (!findBrowser()) {
    run(process.execPath, join(dirname(require.resolve("playwright-core")), "cli.js"), "install", "chromium");
  }
}

if (require.main === module && !findBrowser()) {
  installBrowser();
  if (!findBrowser()) {
    console.error(
      "The tests need a browser. Install Chromium, Chrome or Edge (on Debian: sudo apt-get install chromium), or set JELS_BROWSER to the path of one.",
    );
    process.exit(1);
  }
}

module.exports = { findBrowser };
