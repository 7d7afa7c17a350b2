import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { NAMESPACE } from "../../../src/procedures/declarations/functions/declaration";

// Microsoft's validator uploads the manifest, so these checks stand in for it.

const ROOT = join(__dirname, "../../..");
const { document } = new JSDOM(readFileSync(join(ROOT, "manifest.xml")), {
  contentType: "text/xml",
}).window;

const all = (tag: string): Element[] => [...document.getElementsByTagName(tag)];
const childrenOf = (element?: Element | null): string[] =>
  [...(element?.children ?? [])].map(({ tagName }) => tagName);
const resid = (element?: Element | null) => element?.getAttribute("resid");
const resource = (id: string | null | undefined): string =>
  document.querySelector(`Resources [id="${id}"]`)?.getAttribute("DefaultValue") ?? "";

test("its elements come in the schema's order", () => {
  expect(childrenOf(document.documentElement).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(all("Id")[0]?.textContent).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(childrenOf(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
});

test("the pane and the functions share one long-lived runtime", () => {
  const [runtime] = all("Runtime");
  expect(runtime?.getAttribute("lifetime")).toBe("long");
  expect(all("Set").map((set) => set.getAttribute("Name"))).toEqual(["SharedRuntime"]);
  for (const selector of ["Page > SourceLocation", "FunctionFile", "Action > SourceLocation"]) {
    expect(resid(document.querySelector(selector))).toBe(resid(runtime));
  }
  expect(all("TaskpaneId")).toEqual([]);
});

test("the namespace is the functions' own", () => {
  expect(resource(resid(all("Namespace")[0]))).toBe(NAMESPACE);
});

test("every resource is defined once, used, and within its length", () => {
  const defined = [...document.querySelectorAll("Resources [id]")].map(({ id }) => id);
  const used = new Set([...document.querySelectorAll("[resid]")].map(resid));
  expect(defined.toSorted()).toEqual([...used].toSorted());
  for (const id of defined) expect(id.length).toBeLessThanOrEqual(32);
  for (const { id, parentElement } of all("bt:String")) {
    const limit = parentElement?.tagName === "bt:ShortStrings" ? 125 : 250;
    expect(resource(id).length).toBeLessThanOrEqual(limit);
  }
});

test("each icon is a PNG of the size that the manifest says", () => {
  const ribbon = all("bt:Image").filter(resid);
  const icons = [
    [32, all("IconUrl")[0]?.getAttribute("DefaultValue")],
    [64, all("HighResolutionIconUrl")[0]?.getAttribute("DefaultValue")],
    ...ribbon.map((image) => [Number(image.getAttribute("size")), resource(resid(image))]),
  ];
  expect(new Set(icons.map(([size]) => size))).toEqual(new Set([16, 32, 64, 80]));
  for (const [size, url] of icons) {
    const png = readFileSync(join(ROOT, new URL(String(url)).pathname));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      size,
      size,
    ]);
  }
});
