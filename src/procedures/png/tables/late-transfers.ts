import { locate } from "../../../tables/location";
import { defineTable } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { annualRate, companyField } from "../../common/tables/fields";

export const LATE_TRANSFERS = defineTable({
  name: "Atrasos",
  title: "Transferencias no recibidas a tiempo",
  description:
    "Para calcular su interés y su mora (numeral 4.6). Las tasas son las del artículo 176 del Reglamento de la LCE, que Liquida no incluye.",
  key: ["payer", "receiver", "due", "paid"],
  fields: {
    payer: companyField("Aportante", "Código de la que debía transferir."),
    receiver: companyField("Receptora", "Código de la que debía recibir."),
    amount: {
      header: "Monto (Soles)",
      help: "Lo que no se recibió en la fecha límite.",
      type: number({ decimals: 2, min: 0 }),
      required: true,
    },
    due: {
      header: "Fecha límite",
      help: "Último día para transferir.",
      type: date,
      required: true,
    },
    paid: {
      header: "Fecha de pago",
      help: "Si aún no se paga, el día hasta el que se calcula.",
      type: date,
      required: true,
    },
    rate: {
      header: "Tasa compensatoria",
      help: "Efectiva anual, sobre 360 días.",
      type: annualRate,
      required: true,
    },
    lateRate: {
      header: "Tasa de mora",
      help: "Efectiva anual, ya calculada: si es 15 % de una compensatoria de 10 %, escriba 1.5%.",
      type: number({ percent: true, min: 0, max: 0.9999 }),
      required: true,
    },
    grace: {
      header: "Días sin mora",
      help: "Primeros días de atraso, en que solo corre el interés compensatorio; 0 si no los hay.",
      type: number({ whole: true, min: 0, max: 360 }),
      required: true,
    },
  },
  checkRow(row, findings) {
    const message =
      "El pago no es posterior a la fecha límite, así que no hay atraso. Corrija las fechas o quite la fila.";
    if (row.paid <= row.due) findings.add("FECHAS_INCOHERENTES", locate(row, "paid"), message);
  },
});
