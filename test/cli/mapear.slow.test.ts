import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { FOLDER, TOLLS } from "../actions/mapping/support";
import { useCli } from "../support/cli";

const { liquida, at } = useCli();
const [EXPORT, PROFILE] = ["billing-export.csv", "perfil-1.json"].map((name) =>
  path.join(FOLDER, name),
);

test("mapear proposes a profile; with its fixed values, the export's bad rows are findings on their own lines", () => {
  const run = liquida("mapear", EXPORT, "--formato", "Formato1", "--salida", "perfil.json");
  expect([run.code, run.out]).toEqual([
    0,
    expect.stringMatching(/Falta «Código de Empresa».*«BT»/s),
  ]);
  const profile = JSON.parse(readFileSync(at("perfil.json"), "utf8"));
  expect(Object.keys(profile)).toEqual([
    "version",
    "formato",
    "columnas",
    "fijos",
    "valores",
    "factores",
  ]);
  profile.fijos = { "Código de Empresa": "ANDE", "Tipo de Peaje": "SST-SCT" };
  writeFileSync(at("perfil.json"), JSON.stringify(profile));
  expect(liquida("validar", EXPORT, "--perfil", "perfil.json", "--json").json().hallazgos).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ codigo: "OBLIGATORIO", fila: 14, columna: "Energía (kWh)" }),
      expect.objectContaining({ codigo: "VALOR_NO_PERMITIDO", fila: 19 }),
    ]),
  );
});

test("completar converts the export and takes the tolls as they are", () => {
  writeFileSync(at("Peajes.csv"), TOLLS);
  const run = liquida(
    "completar",
    EXPORT,
    "Peajes.csv",
    "--perfil",
    PROFILE,
    "--salida",
    "marzo.xlsx",
    "--json",
  );
  expect([run.code, run.json().resultados.importado]).toEqual([
    0,
    [
      { tabla: "Formato1", archivos: 1, filas: 39 },
      { tabla: "Peajes", archivos: 1, filas: 2 },
    ],
  ]);
});

test("a bad profile writes nothing", () => {
  writeFileSync(
    at("malo.json"),
    '{"version": 1, "formato": "Formato1", "columnas": {"Energia": 3}}',
  );
  const run = liquida("importar", EXPORT, "--perfil", "malo.json", "--salida", "no.xlsx");
  expect([run.code, run.err]).toEqual([
    2,
    expect.stringContaining("El perfil malo.json no es válido"),
  ]);
  expect(existsSync(at("no.xlsx"))).toBe(false);
});
