import { filesOf, months, run } from "../../support/cases";
import { IM, RATE } from "../sst/small-case";
import { BILLED, bootCase, bootInvoice, FACILITY, sgtCase, sgtInvoice, table } from "./small-case";
import { calculate } from "../../../src/actions/calculate";
import { UNATTENDED } from "../../../src/core/task";
import { Findings } from "../../../src/tables/findings";

const NOTE = 96_000;
const REPEATING = ["Repetir las notas al proyectar", "Sí"];

describe("an SGT preliquidation", () => {
  function preliquidation(documents: any[], ...parameters: any[][]) {
    const tables = sgtCase();
    tables.Parametros.push(["Etapa", "Preliquidación"], ...parameters);
    tables.Facturacion = table([
      ...months(201803, 10).map((month) => sgtInvoice(month)),
      ...documents,
    ]);
    return run(tables);
  }
  const document = (type: string, amount = NOTE, month = 201812) =>
    sgtInvoice(month, amount, { "Tipo de documento": type, "N° de Documento": type });
  const iaf = ({ results }) => results.liquidacion[0].iaf;

  test.each([
    ["NCREDITO", -1],
    ["NDEBITO", 1],
  ])("counts December's %s once", async (type, sign) => {
    const [plain, noted] = [await preliquidation([]), await preliquidation([document(type)])];
    expect(
      Math.abs(iaf(noted) - iaf(plain) - ((sign * NOTE) / RATE) * (1 + IM) ** 2),
    ).toBeLessThanOrEqual(1);
    expect(noted.codes).not.toContain("PROYECCION_DUDOSA");
  });

  test("repeats it on request", async () => {
    const gap =
      iaf(await preliquidation([])) - iaf(await preliquidation([document("NCREDITO")], REPEATING));
    expect(Math.abs(gap - (NOTE / RATE) * ((1 + IM) ** 2 + (1 + IM) + 1))).toBeLessThanOrEqual(1);
  });

  test("takes February from December when January has only a note", async () => {
    const gap =
      iaf(await preliquidation([])) -
      iaf(await preliquidation([document("NCREDITO", NOTE, 201901)]));
    expect(Math.abs(gap - ((BILLED + NOTE) / RATE) * (1 + IM))).toBeLessThanOrEqual(1);
  });

  test("warns when the note annuls an invoice that was issued again", async () => {
    const { codes } = await preliquidation([
      document("NCREDITO", BILLED),
      document("FACTURA", BILLED),
    ]);
    expect(codes).toContain("PROYECCION_DUDOSA");
  });
});

test("January to April of a BOOT repeat December's invoices, and not its credit note", async () => {
  const tables = bootCase({ "Remunerada por": "Demanda", "Fecha de POC": "01/01/2018" });
  const invoices = months(201801, 12).map((month) => ({ ...bootInvoice(month), Concepto: "PE" }));
  const [type] = Object.entries(invoices[0]).find(([, value]) => value === "F");
  tables.BOOT = table([
    ...invoices,
    { ...bootInvoice(201812, NOTE), Concepto: "PE", [type]: "NC" },
  ]);
  tables.DemandaBOOT = [
    [FACILITY, "Año tarifario", "Demanda (MWh)"],
    ...Array.from({ length: 32 }, (_, index) => ["L1", 2017 + index, 500_000]),
  ];
  const findings = new Findings();
  const calculation = await calculate(filesOf(tables), findings, UNATTENDED);
  expect(findings.list().filter(({ severity }) => severity === "error")).toEqual([]);
  const { figures } = calculation.book.sheets.find(({ plan }) => plan.name === "Cobrado").sheet;
  const collected = figures
    .filter(({ meaning }) => meaning.label === "Cobrado")
    .map(({ term }) => term.value.toNumber());
  expect(collected.slice(1)).toEqual(Array(4).fill(BILLED / RATE));
});
