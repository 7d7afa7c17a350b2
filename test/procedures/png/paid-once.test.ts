import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT, run } from "../../support/cases";
import { column, smallCase, transfer } from "./small-case";

/** Both cases are made up. */
function stored(name: string): Record<string, string> {
  const folder = path.join(ROOT, "test/fixtures", name);
  return Object.fromEntries(
    readdirSync(folder).map((file) => [
      path.parse(file).name,
      `${readFileSync(path.join(folder, file), "utf8").trimEnd().replaceAll("\r", "")}\n`,
    ]),
  );
}

async function unreported(tables): Promise<string[]> {
  const { findings } = await run(tables);
  const own = findings.filter(({ code }) => code === "MENSUAL_SIN_REPORTAR");
  return column(own, "message");
}

describe("an imbalance of S/ 1000 that a review liquidates", () => {
  const once = [{ aportante: "EDLN", receptora: "COEL", monto: 1000 }];

  test("is ordered once, as type S", async () => {
    const { results, codes } = await run(stored("png-paid-twice"));
    expect(results).toMatchObject({ transferencias: once, transferencias_mensuales: [] });
    expect(codes).toEqual([]);
  });

  test("is ordered again by the letter of 6.3.b, with a warning", async () => {
    const tables = stored("png-paid-twice");
    tables.Parametros += "Descontar transferencias previas a la revisión,No\n";
    const { results, codes } = await run(tables);
    expect(results).toMatchObject({ transferencias: once, transferencias_mensuales: once });
    expect(codes).toEqual(["TRANSFERENCIA_PREVIA"]);
  });
});

describe("a monthly transfer paid on 12 January", () => {
  test("is warned of while Tabla3 lacks it", async () => {
    expect(await unreported(stored("png-transfer-unreported"))).toEqual([
      expect.stringMatching(/tipo M efectuadas entre noviembre de 2019 y enero de 2020.*dos veces/),
    ]);
  });

  test("is taken back once reported, as the review orders the same money", async () => {
    const tables = stored("png-transfer-unreported");
    tables.Tabla3 +=
      "EDLN,COEL,202001,12/01/2020,M,A,1000,,\nCOEL,EDLN,202001,12/01/2020,M,I,1000,,\n";
    const { results, codes } = await run(tables);
    expect(results).toMatchObject({
      transferencias: [{ aportante: "EDLN", receptora: "COEL", monto: 1000 }],
      transferencias_mensuales: [{ aportante: "COEL", receptora: "EDLN", monto: 1000 }],
    });
    expect(codes).toEqual([]);
  });
});

const nothingPaid = (rents: number | "") => [
  ["ANDE", "ANDE", 201904, "30/04/2019", "M", "I", 0, "", rents],
];

test.each([
  [
    "one paid in month t, whatever month reports it",
    transfer("BAJA", "ANDE", 5, "M", 201902, 201904),
    0,
  ],
  ["a row that says none was paid", nothingPaid(""), 0],
  ["a row that only carries congestion rents", nothingPaid(1200), 1],
  ["one paid in t−1", transfer("BAJA", "ANDE", 5, "M", 201903), 1],
  ["one paid after t", transfer("BAJA", "ANDE", 5, "M", 201905), 1],
  ["one of type S", transfer("BAJA", "ANDE", 5, "S", 201904), 1],
])("unreported monthly transfers, given %s", async (_, rows, warnings) => {
  const tables = smallCase();
  tables.Tabla3.push(...rows);
  expect(await unreported(tables)).toHaveLength(warnings);
});
