import { addBusinessDays } from "../../core/business-days";
import {
  MONTHS,
  on,
  REGULATOR,
  type Obligation,
  type Timetable,
} from "../../core/deadlines/obligations";

const NORM = "Res. 084-2018, numeral";

const OBLIGATIONS: readonly Obligation[] = [
  {
    roles: ["Distribuidora"],
    numeral: `${NORM} 5.2`,
    title: "Estimados para la revisión trimestral del PNG",
    detail: "Tabla 5 y los conceptos económicos pactados, para la revisión del mes siguiente.",
    days: on(30, [3, 6, 9, 12]),
  },
  {
    roles: ["Distribuidora", REGULATOR],
    numeral: `${NORM} 6.3`,
    title: "Osinergmin publica las Transferencias Mensuales",
    detail: "A más tardar el segundo día hábil del mes.",
    days: (query) => on(0)(query).map((eve) => addBusinessDays(eve, 2, query.holidays)),
  },
  {
    roles: ["Distribuidora"],
    numeral: `${NORM} 6.3.f`,
    title: "Pagar las Transferencias Mensuales",
    detail: "Si es Empresa Aportante.",
    days: on(15),
  },
  {
    roles: ["Distribuidora"],
    numeral: `${NORM} 7.2`,
    title: "Reportar las Tablas 1, 3, 4 y 5",
    detail: "Con la información del mes anterior.",
    days: on(
      0,
      MONTHS.map((month) => month + 1),
    ),
  },
  {
    roles: ["Distribuidora"],
    numeral: `${NORM} 6.2.b`,
    title: "Pagar el Saldo Ejecutado Acumulado negativo",
    detail: "Hasta 15 días calendario después de publicado el cuadro trimestral de transferencias.",
  },
  {
    roles: ["Distribuidora"],
    numeral: `${NORM} 7.3`,
    title: "Presentar los contratos de suministro y sus acuerdos",
    detail: "Hasta 10 días hábiles después de suscritos.",
  },
  {
    roles: ["Generador"],
    numeral: `${NORM} 7.3`,
    title: "Entregar los contratos de suministro y sus acuerdos",
    detail: "Hasta 10 días hábiles después de que Osinergmin los requiera.",
  },
];

export const PNG_TIMETABLE: Timetable = {
  roles: { Distribuidora: ["Distribuidor"], Generador: ["Generadora"] },
  obligations: OBLIGATIONS,
};
