import { locate } from "../../../tables/location";
import { defineTable, type RowOf } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { choice, text } from "../../../tables/types/text";
import { COMMON_CODES } from "../../common/finding-codes";
import { companyField } from "../../common/tables/fields";
import { checkCounterparts } from "../checks/counterparts";
import { company, month, soles } from "./fields";

export const TABLA_3 = defineTable({
  name: "Tabla3",
  title: "Tabla 3: Balance de Transferencias",
  description:
    "Aportes e ingresos del Mecanismo de Compensación (Res. 084-2018, Anexo 1, numeral 3).",
  key: ["company", "counterpart", "month", "day", "transferType", "direction", "amount"],
  unguarded: ["amount"],
  fields: {
    company,
    counterpart: companyField(
      "Contraparte",
      "Código de la distribuidora aportante o receptora.",
      "Código de la Empresa Distribuidora Aportante/Receptora",
    ),
    month: { ...month, help: "Mes en que se reporta, como AAAAMM; por ejemplo, 201802." },
    day: {
      header: "Fecha de Transferencia",
      help: "Día en que la aportante transfirió.",
      type: date,
      required: true,
    },
    transferType: {
      header: "Tipo de Transferencia",
      help: "S (Saldo Ejecutado Acumulado), P (programa trimestral) o M (mensual).",
      type: choice(["S", "P", "M"]),
      required: true,
    },
    direction: {
      header: "Tipo de Retribución",
      help: "A (aporte) o I (ingreso).",
      type: choice(["A", "I"], { Aporte: "A", Ingreso: "I" }),
      required: true,
    },
    amount: {
      header: "Valor (Soles)",
      aliases: ["Valor de la transferencia"],
      help: "Sin signo: lo da el Tipo de Retribución.",
      type: number({
        decimals: 2,
        min: 0,
        demand: "va sin signo, pues lo da el Tipo de Retribución",
      }),
      required: true,
    },
    notes: { header: "Observaciones", help: "Texto libre.", type: text(500), required: false },
    congestionRents: {
      header: "Rentas de Congestión",
      aliases: ["Montos de Rentas de Congestión"],
      unit: "soles",
      help: "Total de los contratos licitados, en soles.",
      type: soles,
      required: false,
    },
  },
  check(rows, findings) {
    checkCounterparts(rows, findings);
    for (const row of rows.filter((one) => one.company === one.counterpart && one.amount > 0)) {
      findings.add(
        COMMON_CODES.CAMPO_CONDICIONAL,
        locate(row, "counterpart"),
        `${row.company} figura como su propia contraparte. Ponga la otra distribuidora.`,
      );
    }
  },
});

export type TransferRow = RowOf<typeof TABLA_3>;
