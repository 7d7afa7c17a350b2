import { liquidate } from "../../../src/actions/liquidate";
import { UNATTENDED } from "../../../src/core/task";
import { SGT } from "../../../src/procedures/contracts/sgt/procedure";
import { fixture, run, workbookOf } from "../../support/cases";
import { recalculate } from "../../support/libreoffice";
import { contract, FACILITY, parameters, revision, sctCase, table } from "./small-case";

test("the SGT example agrees with the reference case", async () => {
  const { results } = await run(await SGT.example());
  expect(results.liquidacion).toMatchObject(fixture("sgt-2019-liquidacion.csv"));
});

test("the sheets' formulas give the four CMA of Cuadro 4.1 of Resolución 061-2017", async () => {
  const published = fixture("061-cuadro-4.1-contratos-sct.csv");
  const tables = sctCase({}, 2017);
  const code = ({ item }) => ({ [FACILITY]: `C${item}` });
  tables.Contratos = table(
    published.map((row) =>
      contract("SCT", {
        ...code(row),
        "Inversión (USD)": row.inversion_usd,
        "COyM (USD)": row.coym_usd,
        "Fecha de POC": "01/05/2017",
      }),
    ),
  );
  tables.Revisiones = table(published.map((row) => revision(2017, code(row))));
  tables.Asignacion.splice(1, 1, ...published.map(({ item }) => [`C${item}`, 1, "MAT", 1]));
  tables.Peajes.pop();
  const workbook = await workbookOf(tables);
  await liquidate(workbook, "excel", UNATTENDED);
  const summary = (await recalculate(workbook.sheets())).get("Resumen");
  const column = summary[4].indexOf("CMA 2017-2018");
  expect(summary.slice(7).map((row) => row[column])).toEqual(published.map((row) => row.cma_usd));
  expect(published).toHaveLength(4);
});

test("17 of the 19 unit tolls of Cuadro 4 of Resolución 060-2017 follow from its Cuadro 16", async () => {
  const [tolls, published] = [
    fixture("060-cuadro-16-peaje-sgt.csv"),
    fixture("060-cuadro-04-ptsgt.csv"),
  ];
  // The resolution gives no CTT. At one sol a dollar, it is the toll plus the Ingreso Tarifario.
  const { results } = await run({
    Parametros: parameters("SGT", 2017, 1),
    Contratos: table(
      tolls.map((row, index) =>
        contract("SGT", {
          [FACILITY]: `L${index}`,
          "Inversión (USD)": 0,
          "COyM (USD)": row.peaje_soles + row.ingreso_tarifario_soles,
          "Fecha de POC": "01/05/2017",
        }),
      ),
    ),
    Revisiones: table(
      tolls.map((row, index) =>
        revision(2017, {
          [FACILITY]: `L${index}`,
          "Ingreso Tarifario (Soles)": row.ingreso_tarifario_soles,
        }),
      ),
    ),
  });
  expect(results.liquidacion).toHaveLength(19);
  const unmatched = published
    .map((row, index) => [row.instalacion, row.ptsgt, results.liquidacion[index].peaje_unitario])
    .filter(([, expected, found]) => expected !== found);
  expect(unmatched).toEqual([
    ["Línea Trujillo - Chiclayo 500 kV", 0.68, 0.676],
    ["Línea Machupicchu – Abancay - Cotaruse 220 kV", 0.49, 0.495],
  ]);
});
