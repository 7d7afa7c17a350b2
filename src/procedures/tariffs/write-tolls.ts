import { countText } from "../../core/wording";
import { readTable } from "../../tables/read/read-table";
import type { ActionContext, Edits, ExtraAction } from "../declarations/extra-action";
import { TOLLS } from "../sst";
import { PLIEGOS } from "./procedures";

async function plan({ load, results, findings, task }: ActionContext): Promise<Edits | undefined> {
  const year = await results(PLIEGOS);
  const table = await readTable(TOLLS, (await load(TOLLS)) ?? [], findings, task);
  if (!year) return undefined;
  const { missingRows, pliegosIn } = await import("./toll-rows");
  const rows = missingRows(pliegosIn(year), table.rows, findings);
  const text =
    rows.length === 0
      ? "Ya tenía todos los pliegos. No se cambió nada."
      : `Se ${rows.length === 1 ? "agregó" : "agregaron"} ${countText(rows.length, "fila")}, sin cambiar las que ya tenía. Es la tabla que lee la liquidación de los SST y SCT.`;
  return {
    changes: [],
    additions: [{ definition: TOLLS, rows }],
    shows: TOLLS,
    describe: () => ({ text }),
  };
}

/** Adds the year's pliegos to the `Peajes` table, and changes no row that is there. */
export const WRITE_TOLLS: ExtraAction = {
  label: "Escribir la tabla Peajes",
  offeredWith: [PLIEGOS],
  done: "Tabla Peajes lista",
  failed: {
    title: "No se escribió la tabla Peajes",
    text: "Corrija los errores y vuelva a intentarlo; no se cambió ninguna hoja.",
  },
  command: {
    name: "peajes",
    description: "agrega los pliegos del año a la tabla Peajes de una liquidación",
    needs: "la tabla Indicadores",
    addsTo: TOLLS,
  },
  plan,
};
