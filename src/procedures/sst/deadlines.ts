import {
  afterPreliquidation,
  on,
  publications,
  REGULATOR,
  type Obligation,
  type Timetable,
} from "../../core/deadlines/obligations";

const NORM = "Res. 056-2020, numeral";

const OBLIGATIONS: readonly Obligation[] = [
  {
    roles: ["Suministrador"],
    numeral: `${NORM} 6.4.1.b`,
    title: "Informar a los Titulares la energía entregada",
    detail: "En el formato del Anexo 1.",
    days: on(19),
  },
  {
    roles: ["Suministrador"],
    numeral: `${NORM} 6.4.1.a`,
    title: "Reporte mensual del Suministrador",
    detail:
      "Formatos 1, 2 y Transferencias a Osinergmin, con su sustento; Formatos 1 y 2 a los Titulares.",
    days: on(25),
  },
  {
    roles: ["Titular"],
    numeral: `${NORM} 6.4.1.b`,
    title: "Reporte mensual del Titular",
    detail: "Formatos del Anexo 2 a Osinergmin, con su sustento.",
    days: on(25),
  },
  {
    roles: ["Suministrador"],
    numeral: `${NORM} 6.4.2.a`,
    title: "Reporte anual del Suministrador",
    detail: "Lo facturado y lo transferido de enero a diciembre del año anterior.",
    days: on(25, [1]),
  },
  {
    roles: ["Titular"],
    numeral: `${NORM} 6.4.2.a`,
    title: "Reporte anual del Titular",
    detail:
      "Lo facturado el año anterior, las Actas de Verificación de Alta y de Baja y los acuerdos de alícuotas.",
    days: on(25, [1]),
  },
  {
    roles: ["Titular"],
    numeral: `${NORM} 6.4.2.d`,
    title: "Completar las Actas de Alta y de Baja",
    detail: "De los Elementos que entraron o salieron hasta diciembre del año anterior.",
    days: on(21, [3]),
  },
  {
    roles: ["Suministrador", "Titular"],
    numeral: `${NORM} 6.4.2.c`,
    title: "Observaciones a la Preliquidación de los SST y SCT",
    detail: "Hasta 8 días hábiles después de publicada.",
    days: afterPreliquidation(8),
    followsPreliquidation: true,
  },
  {
    roles: ["Suministrador", "Titular"],
    numeral: `${NORM} 5.1.b.v`,
    title: "Devolver lo cobrado en exceso",
    detail:
      "Dentro de 15 días de notificado por Osinergmin, con la Tasa Anual; después corre mora. La Norma no dice si son hábiles: cuéntelos como calendario para no pasarse.",
  },
  ...publications(`${NORM} 6.4.2`, "de los SST y SCT", ["Suministrador", "Titular", REGULATOR]),
];

export const SST_TIMETABLE: Timetable = {
  roles: { Suministrador: [], Titular: [] },
  obligations: OBLIGATIONS,
};
