import fs from "node:fs";
import path from "node:path";
import { foreignOf } from "../../../src/actions/mapping/foreign";
import { parseProfile } from "../../../src/actions/mapping/parse-profile";
import { tableOf } from "../../../src/actions/mapping/profile";
import { propose } from "../../../src/actions/mapping/propose";
import { withProfile } from "../../../src/actions/mapping/with-profile";
import { UNATTENDED } from "../../../src/core/task";
import { Findings } from "../../../src/tables/findings";
import { readRows } from "../../../src/tables/read/read-table";
import { parseText } from "../../../src/tables/read/text-file";
import { ROOT } from "../../support/cases";

// Every export in these tests is made up.

export const FOLDER = path.join(ROOT, "test/fixtures/mapping");
export const BILLING = fs.readFileSync(path.join(FOLDER, "billing-export.csv"), "latin1");
export const STORED = fs.readFileSync(path.join(FOLDER, "perfil-1.json"), "utf8");
export const TOLLS =
  "Área de Demanda,Titular,Vigente desde,MAT,AT,MT\n7,REP,01/05/2025,0.1,0.5,0.5\n7,LDS,01/05/2025,0.1,0.5,1.5\n";

export const [PART, ENERGY] = ["Parte del Sistema Eléctrico Equivalente", "Energía (kWh)"];

/** From text, or from a sheet's cells. */
export function sourceOf(content, name = "reporte") {
  const file = { label: `${name}.csv` };
  return typeof content === "string"
    ? { ...parseText(name, content), file }
    : { name, grid: content, dateSystem: 1900 as const, isText: false, file };
}

export function proposed(content, formato = "Formato1") {
  return propose(foreignOf(sourceOf(content)), tableOf({ formato }));
}

/** Through the profile's text and the table's own reader, as the command line goes. */
export async function converted(content, given, task = UNATTENDED) {
  const profile = parseProfile(JSON.stringify(given), "de prueba");
  const findings = new Findings();
  const [source] = await withProfile([sourceOf(content)], profile, findings, task);
  const table = tableOf(profile);
  const { rows } = await readRows(table.draft ?? table, source, findings, task);
  const list = findings.list();
  return {
    rows: rows as any[],
    codes: list.map(({ code }) => code),
    message: (code) => list.find((one) => one.code === code)?.message,
    findings: list,
  };
}
