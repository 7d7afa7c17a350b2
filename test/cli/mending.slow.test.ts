import { existsSync } from "node:fs";
import { withAdjustment } from "../support/adjustment";
import { useCli } from "../support/cli";

const { liquida, writeCase, at } = useCli();

test("corregir previews, and then mends a copy", () => {
  const tables = withAdjustment();
  tables.Formato1[1][12] = 77;
  const folder = writeCase("errado", tables);
  expect(liquida("corregir", folder)).toMatchObject({
    code: 1,
    out: expect.stringContaining("(de Formato1.csv, fila 2): 77 → -5"),
  });
  expect(existsSync(at("sano.xlsx"))).toBe(false);
  expect(liquida("corregir", folder, "--salida", "sano.xlsx").code).toBe(0);
  expect(liquida("liquidar", "sano.xlsx").code).toBe(0);
});

test("corregir says how to apply what a warning proposes", () => {
  const tables = withAdjustment();
  tables.Peajes[1][5] = 0.123456;
  expect(liquida("corregir", writeCase("dudoso", tables)).out).toContain("la elige con --codigo");
});

test("an acceptance stays in a folder, and goes along to the liquidated workbook", () => {
  const folder = writeCase("ajuste", withAdjustment());
  const reason = "Ajuste, «según» carta";
  expect(liquida("aceptar", folder, "--codigo", "ENERGIA_NEGATIVA", "--motivo", reason).code).toBe(
    0,
  );
  const runs = [
    liquida("liquidar", folder, "--json", "--salida", "ajuste.xlsx"),
    liquida("validar", "ajuste.xlsx", "--json"),
  ];
  for (const run of runs)
    expect(run.json().hallazgos.filter(({ aceptada }) => aceptada)).toMatchObject([
      { codigo: "ENERGIA_NEGATIVA", gravedad: "advertencia", aceptada: reason },
    ]);
});
