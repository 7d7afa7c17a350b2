import type { Term } from "../../../../../core/term";
import { listText, quoted } from "../../../../../core/wording";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { isSameName } from "../../../../common/published-names";
import { TARIFF_CODES } from "../../../finding-codes";
import type { DatedRowOf } from "../../../tables/dated-table";
import { BOOT, CHARGE, OWN_TOLLS, TOLL_FORMULAS } from "../../../tables/transmission-tables";
import { nameColumn } from "../../key-columns";
import { appliedFactors, type Follower } from "../factors/applied-factors";
import type { Sein } from "../factors/systems";
import type { TollFormulas } from "../factors/toll-formulas";
import type { Step } from "../pliego-dates";
import { changesOf, type ResultRow } from "../results/result-values";
import type { TariffScope, Tracked } from "../tariff-year";
import { tollWithCharge } from "./area-tolls";

const NUMERAL = "061, anexos 7 y 10";

export interface OwnTolls {
  readonly names: readonly string[];
  readonly toll: (name: string, step: Step) => Term | undefined;
  readonly results: readonly ResultRow[];
}

type OwnToll = Tracked<DatedRowOf<typeof OWN_TOLLS>>;
type Item = OwnToll & Follower & { readonly charge?: OwnToll };

/** The tolls that can be updated, each with its Cargo Unitario. */
function itemsOf(scope: TariffScope, formulas: TollFormulas, sein: Sein): Item[] {
  scope.noteExpired(OWN_TOLLS, (row) => (row.kind === CHARGE ? undefined : row.name));
  const charges = scope.track(OWN_TOLLS, (row) => row.kind === CHARGE);
  const tolls = scope.track(OWN_TOLLS, (row) => row.kind !== CHARGE);
  const lacking = tolls.filter(({ row }) => row.kind !== BOOT && !formulas.has(row.holder));
  if (lacking.length > 0) {
    const holders = listText([...new Set(lacking.map(({ row }) => row.holder))]);
    const message = `No se calcula el CPSEE de ${holders}: sus coeficientes están en el informe que sustenta la resolución, no en ella. Para calcularlo, agregue una fila con el nombre del titular.`;
    scope.report(TARIFF_CODES.TARIFA_OMITIDA, { sheet: TOLL_FORMULAS.name }, message);
  }
  for (const { row } of charges.filter(
    (each) => !tolls.some((toll) => isSameName(toll.row.name, each.row.name)),
  )) {
    const message = `El Cargo Unitario de ${quoted(row.name)} no tiene un CPSEE de igual nombre al que sumarse. Escriba igual la instalación en ambas filas.`;
    scope.report(TARIFF_CODES.NOMBRE_DESCONOCIDO, scope.placeOf(row), message);
  }
  return tolls
    .filter((toll) => !lacking.includes(toll))
    .map((toll) => {
      const { kind, holder, name } = toll.row;
      const charge = charges.find(({ row }) => isSameName(row.name, name));
      if (!charge && kind !== BOOT) {
        const message = `El CPSEE de ${quoted(name)} va sin Cargo Unitario. Si lo tiene, agregue su fila.`;
        scope.report(TARIFF_CODES.TARIFA_OMITIDA, { sheet: OWN_TOLLS.name }, message);
      }
      const follower: Follower =
        kind === BOOT
          ? { factor: sein.monthlyExchange, updates: "either" }
          : { factor: formulas.factor(holder, holder), updates: "alone" };
      return { ...toll, ...follower, charge };
    });
}

export function layOutOwnTolls(scope: TariffScope, formulas: TollFormulas, sein: Sein): OwnTolls {
  const items = itemsOf(scope, formulas, sein);
  const sheet = scope.book.columns(
    {
      name: "CPSEE y BOOT",
      title: "CPSEE y peajes de los contratos BOOT",
      note: "Un CPSEE se actualiza solo si su propio factor varía más de 5 %, y lleva su Cargo Unitario. Un peaje BOOT sigue al tipo de cambio: se actualiza con los Precios en Barra o si su factor varía más de 5 %.",
      isResult: true,
    },
    {
      items,
      keys: [
        nameColumn("Titular", items, ({ row }) => row.holder),
        nameColumn("Instalación", items, ({ row }) => row.name),
      ],
    },
  );
  const applied = appliedFactors(scope, sein, sheet, NUMERAL);
  const inPliego = scope.overSteps(
    sheet,
    meaning("Peaje vigente desde", UNITS.toll, NUMERAL),
    (item, step) => {
      const [row, charge] = [item.at(step), item.charge?.at(step)];
      return (
        row &&
        tollWithCharge(
          scope,
          scope.value(row, "toll"),
          applied.at(item, step),
          charge && scope.value(charge, "toll"),
        )
      );
    },
  );
  return {
    names: items.map(({ row }) => row.name),
    toll(name, step) {
      const item = items.find(({ row }) => isSameName(row.name, name));
      return item && inPliego.find(item, step);
    },
    results: items.flatMap((item) => {
      const { kind, holder, name } = item.row;
      return changesOf(
        scope.calendar.steps,
        { tipo: kind, titular: holder, instalacion: name },
        (step) => ({
          peaje: inPliego.find(item, step),
        }),
      );
    }),
  };
}
