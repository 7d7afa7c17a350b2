import { addBusinessDays } from "../../core/business-days";
import { dayOf, type Day } from "../../core/calendar";
import {
  afterPreliquidation,
  publications,
  REGULATOR,
  type DeadlineQuery,
  type Obligation,
  type Timetable,
} from "../../core/deadlines/obligations";

const NORM = "Procedimiento del SGT (proyecto de 2010), numeral";

const fourthAfterThe15th =
  (month: number) =>
  ({ year, holidays }: DeadlineQuery): Day[] => [
    addBusinessDays(dayOf(year, month, 15), 4, holidays),
  ];

const OBLIGATIONS: readonly Obligation[] = [
  {
    roles: ["Concesionaria SGT"],
    numeral: `${NORM} 7.1.a`,
    title: "Presentar la Preliquidación del SGT",
    detail: "Anexos 1 y 2 de marzo a diciembre, proyectados a febrero, con los comprobantes.",
    days: fourthAfterThe15th(1),
  },
  {
    roles: ["Concesionaria SGT"],
    numeral: `${NORM} 7.1.d`,
    title: "Completar enero y febrero del SGT",
    detail: "La información faltante, con los comprobantes.",
    days: fourthAfterThe15th(3),
  },
  {
    roles: ["Concesionaria SGT"],
    numeral: `${NORM} 7.1.c`,
    title: "Observaciones a la Preliquidación del SGT",
    detail: "Hasta 5 días hábiles después de publicada.",
    days: afterPreliquidation(5),
    followsPreliquidation: true,
  },
  ...publications(`${NORM} 7.1`, "del SGT", ["Concesionaria SGT", REGULATOR]),
];

export const SGT_TIMETABLE: Timetable = {
  roles: { "Concesionaria SGT": ["SGT"] },
  obligations: OBLIGATIONS,
};
