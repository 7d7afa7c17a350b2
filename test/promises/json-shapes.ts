// Runs each command that prints JSON, on data that fills all its tables, and lists the keys it gets.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { UNATTENDED } from "../../src/core/task";
import { sgtCase } from "../procedures/contracts/small-case";
import { GAPS, smallCase as pngCase } from "../procedures/png/small-case";
import { liquidated } from "../actions/review/liquidated";
import { smallCase } from "../procedures/sst/small-case";
import { withAdjustment } from "../support/adjustment";
import type { useCli } from "../support/cli";
import { exampleOf } from "../support/formats";
import { FIXTURES } from "./released";

type Cli = ReturnType<typeof useCli>;
type Run = [label: string, ...args: string[]];

const PROCEDURES = "sst-sct sgt contratos-sct boot png pliegos resolucion reparto".split(" ");

function shapeOf(value: unknown, at: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => shapeOf(item, `${at}[]`));
  if (value === null || typeof value !== "object")
    return [`${at} ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => shapeOf(item, `${at}.${key}`));
}

function formatRuns({ writeCase }: Cli): Run[] {
  const tables = exampleOf("056-2020");
  const month = writeCase("mes", { Formato1: tables.Formato1, Peajes: tables.Peajes });
  tables.Anexo2Titulares[1][10] = (+tables.Anexo2Titulares[1][10] + 1000).toFixed(2);
  writeCase("cobros", tables);
  return [
    ["importar", "importar", "cobros", "--salida", "cobros.xlsx"],
    // Findings between two imported rows have every optional key.
    ["validar", "validar", "cobros.xlsx"],
    ["completar", "completar", month, "--salida", "mes.xlsx"],
    ["exportar", "exportar", month, "--salida", "mes.txt"],
  ];
}

function comparisonRuns({ writeCase, at }: Cli): Run[] {
  const dearer = smallCase();
  dearer.CMA[1][5] += 1000;
  const pairs = {
    "sst-sct": [smallCase(), dearer],
    sgt: [sgtCase(), sgtCase({ Tasa: 0.1 })],
    png: [pngCase(), pngCase(201904, () => ({ ...GAPS, ANDE: 4000 }))],
  };
  writeFileSync(at("publicada.csv"), "area,titular,parte,iea\n1,REP,MT,1\n");
  return [
    ...Object.entries(pairs).map(([id, [a, b]]): Run => {
      return [`comparar ${id}`, "comparar", writeCase(`${id}-a`, a), writeCase(`${id}-b`, b)];
    }),
    [
      "liquidar anterior",
      "liquidar",
      "sst-sct-a",
      "--anterior",
      writeCase("sst-sct-2018", smallCase(2018)),
    ],
    ["comparar published", "comparar", "sst-sct-a", "publicada.csv"],
    ["lecturas", "lecturas", "sst-sct-a"],
  ];
}

function acceptedRun({ writeCase, liquida }: Cli): Run {
  const folder = writeCase("aceptada", withAdjustment());
  liquida("aceptar", folder, "--codigo", "ENERGIA_NEGATIVA", "--motivo", "Es un ajuste");
  return ["validar accepted", "validar", folder];
}

async function auditRun({ at }: Cli): Promise<Run> {
  const { workbook } = await liquidated(smallCase());
  await workbook.edit("Liquidación", [{ row: 7, column: 3, cell: 1 }], UNATTENDED);
  writeFileSync(at("alterado.xlsx"), writeXlsx(workbook.sheets()));
  return ["auditar", "auditar", "alterado.xlsx"];
}

export async function jsonShapes(cli: Cli): Promise<string[]> {
  const runs: Run[] = [
    ...PROCEDURES.map((id): Run => {
      return [`liquidar ${id}`, "liquidar", path.join(FIXTURES, `layout-1/${id}.xlsx`)];
    }),
    ["liquidar spt-2007", "liquidar", path.join(FIXTURES, "../../examples/spt-2007")],
    ...formatRuns(cli),
    ...comparisonRuns(cli),
    acceptedRun(cli),
    await auditRun(cli),
    ["plazos", "plazos", "Titular", "2021"],
  ];
  return runs.flatMap(([label, ...args]) => {
    const run = cli.liquida(...args, "--json");
    if (!run.out) throw new Error(`${label} printed nothing. ${run.err}`);
    const { hallazgos, ...rest } = run.json();
    // Which findings a run gives may change, so their keys are pooled.
    return [
      ...[`exits ${run.code}`, ...shapeOf(rest, "")].map((fact) => `${label}: ${fact}`),
      `${label}: .hallazgos ${Array.isArray(hallazgos) ? "array" : typeof hallazgos}`,
      ...shapeOf(hallazgos, ".hallazgos").map((fact) => `any command: ${fact}`),
    ];
  });
}
