import { year } from "../../common/tables/fields";
import { defineTable, type TableDefinition } from "../../../tables/table";
import { code } from "../../../tables/types/text";
import { checkRepeats, identityOf } from "./dated-table";
import { name, needed, perBlock } from "./fields";
import { monthlyAmount } from "./transmission-tables";

export const SHARING_PARAMETERS = {
  year: needed(
    "Año tarifario",
    "Año que se recalcula: 2016 va de mayo de 2016 a abril de 2017.",
    year,
  ),
} as const;

const fields = {
  system: perBlock(needed("Sistema", "Sistema compensado.", name)),
  // As a code, so that the reader sets aside the printed TOTAL rows.
  generator: needed("Generador", "Empresa que paga.", code(150), "Titular"),
  amount: monthlyAmount,
};

function sharing(name: string, title: string, description: string): TableDefinition<typeof fields> {
  return defineTable({
    name,
    title,
    description,
    fields,
    check: (rows, findings) =>
      checkRepeats(rows, (row) => identityOf(row.system, row.generator), findings),
  });
}

export const OLD_SHARING = sharing(
  "RepartoAnterior",
  "Reparto anterior",
  "Lo que cada generador pagó al mes antes de la revisión.",
);

export const NEW_SHARING = sharing(
  "RepartoNuevo",
  "Reparto nuevo",
  "Lo que le corresponde al mes según la revisión (artículo 1 de la 063-2017).",
);
