import { defineTable } from "../../../tables/table";
import { period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { year } from "../../common/tables/fields";
import { checkRepeats, identityOf } from "./dated-table";
import { name, needed, spare } from "./fields";

// Amounts that the resolutions share out or deduct, and give no formula for.

const soles = number({ min: 0, decimals: 2, format: "#,##0.00" });
const month = needed("Periodo", "Mes, como AAAAMM.", period, "Mes");

export const IDLE_PLANTS = defineTable({
  name: "CentralesSinOperar",
  title: "Centrales que no entran en operación",
  description: "Su pago pasa al resto de generadores (nota 2 del cuadro 9.1 de la 061-2017).",
  fields: {
    year: needed("Año tarifario", "2017 va de mayo de 2017 a abril de 2018.", year),
    system: needed("Sistema", "Sistema compensado, como GD REP.", name),
    generator: needed("Generador", "Titular de las centrales, como en el reparto.", name),
    amount: spare(
      "Monto mensual (S/)",
      "Lo asignado a esas centrales, sin actualizar. Vacío: todo lo del generador.",
      soles,
    ),
  },
  check: (rows, findings) =>
    checkRepeats(rows, (row) => identityOf(row.year, row.system, row.generator), findings),
});

export const CHARGE_AMOUNTS = defineTable({
  name: "MontosCargos",
  title: "Montos por transferir de cada cargo",
  description: "Se reparten entre sus beneficiarios (notas 3 y 4 del cuadro 3 de la 060-2017).",
  fields: {
    charge: needed("Cargo", "Como FISE o CCSE.", name),
    period: month,
    amount: needed("Monto (S/)", "El que determina el COES.", soles),
  },
  check: (rows, findings) =>
    checkRepeats(rows, (row) => identityOf(row.charge, row.period), findings),
});

export const RESIDUAL_USES = defineTable({
  name: "UsosResidual",
  title: "Usos del Monto Específico Residual",
  description: "Se deducen de él hasta agotarlo (artículo 3 de la 060-2017 y su nota 2).",
  fields: {
    period: month,
    company: needed("Empresa", "Empresa receptora.", name),
    amount: needed("Monto (S/)", "El del Programa mensual de Transferencias.", soles),
  },
  check: (rows, findings) =>
    checkRepeats(rows, (row) => identityOf(row.period, row.company), findings),
});
