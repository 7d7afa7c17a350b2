import type { Fields } from "../../../tables/table";
import { covers, identityOf, type DatedRow, type DatedTable } from "../tables/dated-table";
import { INDEX_WEIGHTS, voltageOf } from "../tables/fields";
import { barKey, isTotal, nameKey } from "../../common/published-names";
import {
  BAR_PRICES,
  NODAL_FACTORS,
  UNIT_TOLL_KINDS,
  UNIT_TOLLS,
  type Price,
} from "../tables/price-tables";
import type { Tariffs } from "../tables/tariffs";
import * as sst from "../tables/transmission-tables";
import type { Day } from "../../../core/calendar";
import { decimal } from "../../../core/decimal";
import { PARTS, type Part } from "../../common/rules/parts";
import { PLACES, roundingOf } from "../rules/factors";
import { constant, sum, type Term } from "../../../core/term";
import { oneOf, positive, refuse } from "../../declarations/functions/arguments";
import type { FunctionDeclaration } from "../../declarations/functions/declaration";
import { declare, declareTable, optional, required } from "../../declarations/functions/declare";
import { editionsOf, label, lookUp, onDate, outOfValidity, wordFor } from "./arguments";

const area = required("area", positive, "Número del Área de Demanda.");

/** The rows of a sum. One whose replacement has run out would be missing from it, so it refuses. */
function membersOn<F extends Fields>(
  tariffs: Tariffs,
  table: DatedTable<F>,
  date: Day,
  isMember: (row: DatedRow<F>) => boolean,
): DatedRow<F>[] {
  const members: DatedRow<F>[] = [];
  for (const [identity, editions] of tariffs.subjects(table)) {
    if (!editions.some((row) => covers(row, date) && isMember(row))) continue;
    const row =
      tariffs.find(table, identity, date) ?? outOfValidity(table, editions.slice(-1), date);
    if (isMember(row)) members.push(row);
  }
  return members.length > 0
    ? members
    : outOfValidity(table, tariffs.all(table).filter(isMember), date);
}

type TollRow = DatedRow<typeof sst.AREA_TOLLS.fields>;

/** The printed total, unless a later amendment outdated it, catches a holder counted under two names. */
function areaSum(members: readonly TollRow[], part: Part, printed?: TollRow): Term {
  const total = sum(members.map((row) => constant(row[part])));
  if (!printed || members.some(({ from }) => from > printed.from)) return total;
  if (
    total.value
      .minus(decimal(printed[part]))
      .abs()
      .lte(roundingOf(members.length + 1, PLACES.toll))
  )
    return total;
  return refuse(
    "tabla",
    `los titulares del área suman ${total.value.toFixed(PLACES.toll)} y su fila TOTAL ÁREA dice ${printed[part]}. Revise las cifras y que cada titular se llame igual en todas las resoluciones.`,
  );
}

function areaToll(name: string, concept: string, description: string): FunctionDeclaration<number> {
  return declare({
    name,
    description,
    parameters: [
      area,
      required("nivel", oneOf(...PARTS), '"MAT", "AT" o "MT".'),
      onDate,
      optional("titular", label, "Total", "Nombre del titular. Si se omite, la suma del área."),
      editionsOf(sst.AREA_TOLLS),
    ],
    example: '7,"MT",42887',
    compute(number, part, date, holder, tariffs) {
      const isOwn = (row: TollRow): boolean =>
        row.concept === concept && row.area === number && !isTotal(row.holder);
      if (![...tariffs.subjects(sst.AREA_TOLLS).values()].some((rows) => rows.some(isOwn)))
        refuse("area", `ninguna resolución conocida tiene el área ${number}.`);
      if (isTotal(holder)) {
        const printed = tariffs.find(sst.AREA_TOLLS, identityOf(concept, number, holder), date);
        return areaSum(membersOn(tariffs, sst.AREA_TOLLS, date, isOwn), part, printed);
      }
      const row = lookUp(tariffs, sst.AREA_TOLLS, date, {
        identity: identityOf(concept, number, holder),
        argument: "titular",
        text: holder,
        nameOf: (each) => (isOwn(each) ? each.holder : undefined),
      });
      return constant(row[part]);
    },
  });
}

export const PEAJE_PUBLICADO = areaToll(
  "PEAJE_PUBLICADO",
  sst.TOLL,
  "Peaje acumulado de los SST y SCT, en ctm S/ por kWh, tal como se publicó: sin actualizar y sin Cargo Unitario ni contratos SCT. Res. 061-2017, cuadro 6.1.",
);

export const CARGO_PUBLICADO = areaToll(
  "CARGO_PUBLICADO",
  sst.CHARGE,
  "Cargo Unitario de Liquidación acumulado, en ctm S/ por kWh, que se suma al peaje. Res. 062-2017, cuadro 1.",
);

export const PEAJE_PROPIO = declare({
  name: "PEAJE_PROPIO",
  description:
    "CPSEE, peaje BOOT o Cargo Unitario de una instalación, en ctm S/ por kWh, sin actualizar. Res. 061-2017, anexos 7 y 10; Res. 062-2017, cuadro 2.",
  parameters: [
    required("instalacion", label, "Nombre de la instalación, como en la hoja PeajesPropios."),
    required(
      "tipo",
      wordFor({ CPSEE: "CPSEE", BOOT: sst.BOOT, Cargo: sst.CHARGE, [sst.CHARGE]: sst.CHARGE }),
      '"CPSEE", "BOOT" o "Cargo".',
    ),
    onDate,
    editionsOf(sst.OWN_TOLLS),
  ],
  example: '"SST Aguaytía-Pucallpa","BOOT",42887',
  compute: (text, kind, date, tariffs) =>
    constant(
      lookUp(tariffs, sst.OWN_TOLLS, date, {
        identity: identityOf(kind, text),
        argument: "instalacion",
        text,
        nameOf: (row) => (row.kind === kind ? row.name : undefined),
      }).toll,
    ),
});

export const PEAJE_UNITARIO = declare({
  name: "PEAJE_UNITARIO",
  description:
    "Cargo del PCSPT o del PTSGT, en S/ por kW-mes, sin actualizar. Res. 060-2017, cuadros 3 y 4.",
  parameters: [
    required(
      "cargo",
      label,
      'Nombre de un cargo; o "PCSPT" o "PTSGT", para la suma de los que no esperan una operación comercial.',
    ),
    onDate,
    editionsOf(UNIT_TOLLS),
  ],
  example: '"PCSPT",42887',
  compute(text, date, tariffs) {
    const kind = UNIT_TOLL_KINDS.find((each) => nameKey(each) === nameKey(text));
    const rows = kind
      ? membersOn(tariffs, UNIT_TOLLS, date, (row) => row.kind === kind && row.pending !== "Sí")
      : [
          lookUp(tariffs, UNIT_TOLLS, date, {
            identity: identityOf(text),
            argument: "cargo",
            text,
            nameOf: (row) => row.name,
          }),
        ];
    return sum(rows.map((row) => constant(row.toll)));
  },
});

function byBar(
  table: typeof BAR_PRICES,
  { name, description, example }: Pick<FunctionDeclaration, "name" | "description" | "example">,
  [argument, help, meanings]: [string, string, Record<string, Price>],
): FunctionDeclaration<number> {
  return declare({
    name,
    description,
    example,
    parameters: [
      required(
        "barra",
        label,
        "Barra de Referencia de Generación, o empresa de un sistema aislado.",
      ),
      required("tension", label, 'Tensión en kV, o "MT" en un sistema aislado.'),
      required(argument, wordFor(meanings), help),
      onDate,
      editionsOf(table),
    ],
    compute(bar, tension, price, date, tariffs) {
      const voltage = voltageOf(tension) ?? refuse("tension", 'debe ser un número de kV o "MT".');
      const row = lookUp(tariffs, table, date, {
        identity: barKey(bar, voltage),
        argument: "barra",
        text: `${bar} ${voltage}`,
        nameOf: (each) => `${each.bar} ${each.voltage}`,
      });
      return constant(row[price]);
    },
  });
}

export const PRECIO_BARRA = byBar(
  BAR_PRICES,
  {
    name: "PRECIO_BARRA",
    description:
      "Precio publicado de una barra, sin actualizar: potencia en S/ por kW-mes y energía en ctm S/ por kWh. Res. 060-2017, cuadro 1.",
    example: '"Lima",220,"PEBP",42887',
  },
  [
    "precio",
    '"PPM", "PEMP", "PEMF", "PEBP" o "PEBF". El PPB sale de PRECIO_POTENCIA_BARRA.',
    { PPM: "PPM", PEMP: "PEMP", PEMF: "PEMF", PEBP: "PEMP", PEBF: "PEMF" },
  ],
);

export const FACTOR_NODAL = byBar(
  NODAL_FACTORS,
  {
    name: "FACTOR_NODAL",
    description:
      "Factor nodal de energía, o de pérdidas de potencia, de una barra del SEIN. Res. 060-2017, cuadro 2.",
    example: '"Cusco",138,"HP",42887',
  },
  [
    "bloque",
    '"HP" (punta), "HFP" (fuera de punta) o "Potencia".',
    { HP: "PEMP", HFP: "PEMF", Potencia: "PPM" },
  ],
);

export const FACTOR_PERDIDAS = declare({
  name: "FACTOR_PERDIDAS",
  description:
    "Factor de Pérdidas Medias de un área, para expandir los Precios en Barra. Res. 061-2017, cuadros 8.1 y 8.2.",
  parameters: [
    area,
    required(
      "nivel",
      wordFor({ MAT: "MAT", "MAT/AT": "MAT/AT", AT: "AT", "AT/MT": "AT/MT", MT: "AT/MT" }),
      '"MAT", "MAT/AT", "AT" o "AT/MT" (también "MT").',
    ),
    required(
      "magnitud",
      wordFor({ Potencia: "Potencia", Energía: "Energía" }),
      '"Potencia" o "Energía".',
    ),
    onDate,
    editionsOf(sst.LOSS_FACTORS),
  ],
  example: '7,"AT/MT","Energía",42887',
  compute(number, level, magnitude, date, tariffs) {
    const wanted = {
      identity: identityOf(magnitude, number),
      argument: "area",
      text: String(number),
      nameOf: () => undefined,
    };
    return constant(lookUp(tariffs, sst.LOSS_FACTORS, date, wanted)[level]);
  },
});

export const COEFICIENTES_FA = declareTable({
  name: "COEFICIENTES_FA",
  description:
    "Coeficientes a, b, c y d de un área o de un sistema compensado, en una fila. Res. 061-2017, cuadros 6.2 y 9.2.",
  parameters: [
    required("area_o_sistema", label, "Número del área o nombre del sistema."),
    onDate,
    editionsOf(sst.TOLL_FORMULAS),
  ],
  example: "7,42887",
  compute(text, date, tariffs) {
    const row = lookUp(tariffs, sst.TOLL_FORMULAS, date, {
      identity: identityOf(text),
      argument: "area_o_sistema",
      text,
      nameOf: ({ name }) => (Number(name) ? undefined : name),
    });
    return [INDEX_WEIGHTS.map((weight) => decimal(row[weight]))];
  },
});

export const INDICES_BASE = declareTable({
  name: "INDICES_BASE",
  description:
    "Tipo de cambio, IPM, cobre y aluminio iniciales, en una fila. Res. 061-2017, cuadros 6.3 y 3.2.",
  parameters: [
    onDate,
    optional(
      "anio_servicio",
      label,
      sst.FOR_TOLLS,
      "Año de puesta en servicio, para un CMA. Si se omite, los de peajes y compensaciones.",
    ),
    editionsOf(sst.BASE_INDICES),
  ],
  example: "42887",
  compute(date, text, tariffs) {
    const wanted = {
      identity: identityOf(text),
      argument: "anio_servicio",
      text,
      nameOf: () => undefined,
    };
    const row = lookUp(tariffs, sst.BASE_INDICES, date, wanted);
    return [sst.INDEX_NAMES.map((index) => decimal(row[index]))];
  },
});
