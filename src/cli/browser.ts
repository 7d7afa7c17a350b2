import { spawn } from "node:child_process";

function launcher(): readonly [string, ...string[]] {
  if (process.platform === "darwin") return ["open"];
  // Unlike "start", it needs no shell to pass the address through.
  if (process.platform === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  return ["xdg-open"];
}

/** Best effort: the caller also prints the address, for machines with no browser to open. */
export function openBrowser(url: string): void {
  const [command, ...args] = launcher();
  spawn(command, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}
