import type { Fact } from "../../../actions/self-test/check";

const SETS = ["ExcelApi", "SharedRuntime", "CustomFunctionsRuntime"];
/** Well past the last that Microsoft has published. */
const MOST_MINOR_VERSIONS = 40;

function latestOf(set: string): string {
  const versions = Array.from({ length: MOST_MINOR_VERSIONS }, (_, minor) => `1.${minor + 1}`);
  const { requirements } = Office.context;
  return versions.findLast((version) => requirements.isSetSupported(set, version)) ?? "no";
}

export function excelFacts(): Fact[] {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return [
    ["Programa", `${diagnostics.host} ${diagnostics.version}, ${diagnostics.platform}`],
    ["Idiomas", `${displayLanguage}, ${contentLanguage}`],
    ...SETS.map((set): Fact => [set, latestOf(set)]),
  ];
}
