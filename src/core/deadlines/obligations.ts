import { addBusinessDays, businessDayBefore, type HolidayOverrides } from "../business-days";
import { dayOf, type Day } from "../calendar";

export const ROLES = [
  "Suministrador",
  "Titular",
  "Concesionaria SGT",
  "Distribuidora",
  "Generador",
  "Osinergmin",
] as const;
export type Role = (typeof ROLES)[number];

export interface DeadlineQuery {
  readonly year: number;
  readonly holidays?: HolidayOverrides;
  /** When the preliquidation came out. Left out, the last day on which it may. */
  readonly preliquidation?: Day;
}

interface Obligation {
  readonly roles: readonly Role[];
  readonly numeral: string;
  /** What is due, as a calendar would title it. */
  readonly title: string;
  readonly detail: string;
  /** None where the term runs from an event that only the user knows. */
  readonly days?: (query: DeadlineQuery) => Day[];
  readonly followsPreliquidation?: true;
}

export interface Deadline extends Pick<
  Obligation,
  "numeral" | "title" | "detail" | "followsPreliquidation"
> {
  /** The same for an obligation's occurrence whatever day it lands on. */
  readonly id: string;
  readonly stated?: Day;
  /** The stated day or, as these norms grant no extension, the business day before it. */
  readonly due?: Day;
}

const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);

const on =
  (dayOfMonth: number, months = MONTHS) =>
  ({ year }: DeadlineQuery): Day[] =>
    months.map((month) => dayOf(year, month, dayOfMonth));

const fourthAfterThe15th =
  (month: number) =>
  ({ year, holidays }: DeadlineQuery): Day[] => [
    addBusinessDays(dayOf(year, month, 15), 4, holidays),
  ];

function finalPublication({ year }: DeadlineQuery): Day {
  return dayOf(year, 5, 1) - 15;
}

/** Counted from the business day on which the final one is due, so as to keep the full lead. */
function lastPreliquidationDay(query: DeadlineQuery): Day {
  const final = businessDayBefore(finalPublication(query) + 1, query.holidays);
  return addBusinessDays(final, -15, query.holidays);
}

const afterPreliquidation =
  (count: number) =>
  (query: DeadlineQuery): Day[] => [
    addBusinessDays(query.preliquidation ?? lastPreliquidationDay(query), count, query.holidays),
  ];

const [SST, SGT, PNG] = [
  "Res. 056-2020, numeral",
  "Procedimiento del SGT (proyecto de 2010), numeral",
  "Res. 084-2018, numeral",
];

function publications(norm: string, subject: string, roles: readonly Role[]): Obligation[] {
  return [
    {
      roles,
      numeral: `${norm}.b`,
      title: `Osinergmin publica la Preliquidación ${subject}`,
      detail: "A más tardar 15 días hábiles antes de la publicación definitiva.",
      days: (query) => [lastPreliquidationDay(query)],
    },
    {
      roles,
      numeral: `${norm}.e`,
      title: `Osinergmin publica la Liquidación ${subject}`,
      detail: "Con las tarifas que rigen desde el 1 de mayo.",
      days: (query) => [finalPublication(query)],
    },
  ];
}

const SECONDARY: readonly Obligation[] = [
  {
    roles: ["Suministrador"],
    numeral: `${SST} 6.4.1.b`,
    title: "Informar a los Titulares la energía entregada",
    detail: "En el formato del Anexo 1.",
    days: on(19),
  },
  {
    roles: ["Suministrador"],
    numeral: `${SST} 6.4.1.a`,
    title: "Reporte mensual del Suministrador",
    detail:
      "Formatos 1, 2 y Transferencias a Osinergmin, con su sustento; Formatos 1 y 2 a los Titulares.",
    days: on(25),
  },
  {
    roles: ["Titular"],
    numeral: `${SST} 6.4.1.b`,
    title: "Reporte mensual del Titular",
    detail: "Formatos del Anexo 2 a Osinergmin, con su sustento.",
    days: on(25),
  },
  {
    roles: ["Suministrador"],
    numeral: `${SST} 6.4.2.a`,
    title: "Reporte anual del Suministrador",
    detail: "Lo facturado y lo transferido de enero a diciembre del año anterior.",
    days: on(25, [1]),
  },
  {
    roles: ["Titular"],
    numeral: `${SST} 6.4.2.a`,
    title: "Reporte anual del Titular",
    detail:
      "Lo facturado el año anterior, las Actas de Verificación de Alta y de Baja y los acuerdos de alícuotas.",
    days: on(25, [1]),
  },
  {
    roles: ["Titular"],
    numeral: `${SST} 6.4.2.d`,
    title: "Completar las Actas de Alta y de Baja",
    detail: "De los Elementos que entraron o salieron hasta diciembre del año anterior.",
    days: on(21, [3]),
  },
  {
    roles: ["Suministrador", "Titular"],
    numeral: `${SST} 6.4.2.c`,
    title: "Observaciones a la Preliquidación de los SST y SCT",
    detail: "Hasta 8 días hábiles después de publicada.",
    days: afterPreliquidation(8),
    followsPreliquidation: true,
  },
  ...publications(`${SST} 6.4.2`, "de los SST y SCT", ["Suministrador", "Titular", "Osinergmin"]),
];

const GUARANTEED: readonly Obligation[] = [
  {
    roles: ["Concesionaria SGT"],
    numeral: `${SGT} 7.1.a`,
    title: "Presentar la Preliquidación del SGT",
    detail: "Anexos 1 y 2 de marzo a diciembre, proyectados a febrero, con los comprobantes.",
    days: fourthAfterThe15th(1),
  },
  {
    roles: ["Concesionaria SGT"],
    numeral: `${SGT} 7.1.d`,
    title: "Completar enero y febrero del SGT",
    detail: "La información faltante, con los comprobantes.",
    days: fourthAfterThe15th(3),
  },
  {
    roles: ["Concesionaria SGT"],
    numeral: `${SGT} 7.1.c`,
    title: "Observaciones a la Preliquidación del SGT",
    detail: "Hasta 5 días hábiles después de publicada.",
    days: afterPreliquidation(5),
    followsPreliquidation: true,
  },
  ...publications(`${SGT} 7.1`, "del SGT", ["Concesionaria SGT", "Osinergmin"]),
];

const GENERATION_PRICE: readonly Obligation[] = [
  {
    roles: ["Distribuidora"],
    numeral: `${PNG} 5.2`,
    title: "Estimados para la revisión trimestral del PNG",
    detail: "Tabla 5 y los conceptos económicos pactados, para la revisión del mes siguiente.",
    days: on(30, [3, 6, 9, 12]),
  },
  {
    roles: ["Distribuidora", "Osinergmin"],
    numeral: `${PNG} 6.3`,
    title: "Osinergmin publica las Transferencias Mensuales",
    detail: "A más tardar el segundo día hábil del mes.",
    days: (query) => on(0)(query).map((eve) => addBusinessDays(eve, 2, query.holidays)),
  },
  {
    roles: ["Distribuidora"],
    numeral: `${PNG} 6.3.f`,
    title: "Pagar las Transferencias Mensuales",
    detail: "Si es Empresa Aportante.",
    days: on(15),
  },
  {
    roles: ["Distribuidora"],
    numeral: `${PNG} 7.2`,
    title: "Reportar las Tablas 1, 3, 4 y 5",
    detail: "Con la información del mes anterior.",
    days: on(
      0,
      MONTHS.map((month) => month + 1),
    ),
  },
  {
    roles: ["Distribuidora"],
    numeral: `${PNG} 6.2.b`,
    title: "Pagar el Saldo Ejecutado Acumulado negativo",
    detail: "Hasta 15 días calendario después de publicado el cuadro trimestral de transferencias.",
  },
  {
    roles: ["Distribuidora"],
    numeral: `${PNG} 7.3`,
    title: "Presentar los contratos de suministro y sus acuerdos",
    detail: "Hasta 10 días hábiles después de suscritos.",
  },
  {
    roles: ["Generador"],
    numeral: `${PNG} 7.3`,
    title: "Entregar los contratos de suministro y sus acuerdos",
    detail: "Hasta 10 días hábiles después de que Osinergmin los requiera.",
  },
];

const ASSUMED =
  " Fecha referencial: supone que se publica el último día posible; si sale antes, el plazo vence antes.";

const TOO_LATE =
  " Revise la fecha de la Preliquidación (dd/mm/aaaa): es posterior al último día en que podía publicarse.";

function preliquidationCaveat(query: DeadlineQuery): string {
  if (query.preliquidation === undefined) return ASSUMED;
  return query.preliquidation > lastPreliquidationDay(query) ? TOO_LATE : "";
}

function occurrences(obligation: Obligation, query: DeadlineQuery): Deadline[] {
  const { numeral, title, days, followsPreliquidation } = obligation;
  const detail = obligation.detail + (followsPreliquidation ? preliquidationCaveat(query) : "");
  const id = `${query.year} ${title}`;
  if (!days) return [{ id, numeral, title, detail }];
  return days(query).map((stated, index) => ({
    id: `${id} ${index + 1}`,
    numeral,
    title,
    detail,
    followsPreliquidation,
    stated,
    due: businessDayBefore(stated + 1, query.holidays),
  }));
}

/** A role's deadlines of one year in order, with those that have no fixed date last. */
export function deadlinesOf(role: Role, query: DeadlineQuery): Deadline[] {
  const order = ({ due }: Deadline): number => due ?? Number.MAX_SAFE_INTEGER;
  return [...SECONDARY, ...GUARANTEED, ...GENERATION_PRICE]
    .filter(({ roles }) => roles.includes(role))
    .flatMap((obligation) => occurrences(obligation, query))
    .sort((a, b) => order(a) - order(b));
}
