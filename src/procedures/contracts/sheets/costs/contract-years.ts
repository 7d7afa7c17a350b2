import { tariffYearOf, tariffYearOfDay } from "../../../../core/calendar";
import { listText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import { addRows } from "../../../../tables/remedy";
import { CONTRACT_CODES } from "../../finding-codes";
import { revisionYearOf } from "../../rules/remuneration";
import { REVISIONS, type Contract, type Revision } from "../../tables/contracts";
import { byContract, type ContractScope } from "../contracts-in-case";
import type { Service } from "./service";
import { revisionInterval } from "./terms";

export interface ContractYear {
  readonly contract: Contract;
  readonly facility: string;
  readonly year: number;
  readonly row?: Revision;
  /** The row whose index holds; none before the first revision. */
  readonly revised?: Revision;
}

function revisionYear(contract: Contract, year: number): number | undefined {
  const interval = revisionInterval(contract);
  const usual = tariffYearOfDay(contract.start) + (interval === 1 ? 0 : interval);
  return revisionYearOf(year, contract.firstRevision ?? usual, interval);
}

function neededYears(
  { months, opening, year }: ContractScope,
  service: Service,
  contract: Contract,
): number[] {
  const served = months.filter(
    (month) => month >= opening && !service.share.at(contract, month).value.isZero(),
  );
  return [
    ...new Set([...served.map(tariffYearOf), ...(service.serves(contract, year) ? [year] : [])]),
  ];
}

function checkUnused(
  scope: ContractScope,
  service: Service,
  contract: Contract,
  rows: readonly Revision[],
): void {
  const { findings, years, book } = scope;
  for (const row of rows.filter(({ year }) => years.includes(year))) {
    const revised = revisionYear(contract, row.year);
    if (!service.serves(contract, row.year)) {
      const message = `${row.facility} no está en servicio en el año tarifario ${row.year}, así que este saldo no se cobra. Revise el año y las fechas del contrato.`;
      if (row.included)
        findings.add(CONTRACT_CODES.REVISION_NO_USADA, locate(row, "included"), message);
    } else if (revised !== row.year) {
      book.inputs.watch(row, "index");
      const held =
        revised === undefined
          ? contract.initialIndex
          : rows.find(({ year }) => year === revised)?.index;
      if (row.index === null || row.index === held) continue;
      const message = `En ${row.year} no toca revisar ${row.facility}: sigue el IPP ${revised === undefined ? "inicial" : `de ${revised}`}. Si su contrato dice otra cosa, complete «Años entre revisiones» y «Primera revisión» en Contratos.`;
      findings.add(CONTRACT_CODES.REVISION_NO_USADA, locate(row, "index"), message);
    }
  }
}

/** A blank is zero, which is seldom meant when the year before had an amount. */
function checkNextIncome({ findings, year }: ContractScope, items: readonly ContractYear[]): void {
  const [last, next] = [year - 1, year].map((each) => items.find((item) => item.year === each));
  if (!last?.row?.income || next?.row?.income !== null || next.contract.payer === "Generación")
    return;
  const message = `${next.facility} tuvo Ingreso Tarifario en ${year - 1}, pero el de ${year} está vacío y no se descuenta del peaje. Escríbalo; si no lo hay, ponga 0.`;
  findings.add(CONTRACT_CODES.SIN_INGRESO_TARIFARIO, locate(next.row, "income"), message);
}

/** The tariff years that the liquidation needs of each contract, with their rows of `Revisiones`. */
export function contractYears(scope: ContractScope, service: Service): ContractYear[] {
  const table = scope.data.table(REVISIONS);
  const rowsOf = byContract(scope, table.rows);
  for (const row of table.rows) scope.book.inputs.watch(row);
  return scope.contracts.items.flatMap((contract) => {
    const { facility } = contract;
    const missing = new Set<number>();
    const find = (year: number | undefined): Revision | undefined => {
      const row = rowsOf(contract).find((candidate) => candidate.year === year);
      if (!row && year !== undefined) missing.add(year);
      return row;
    };
    const items = neededYears(scope, service, contract).map((year) => ({
      contract,
      facility,
      year,
      row: find(year),
      revised: find(revisionYear(contract, year)),
    }));
    if (missing.size > 0) {
      const message = `Falta la fila de ${facility} para el año tarifario ${listText([...missing].sort())}. Agregue una por año, con su IPP si hubo revisión.`;
      scope.findings.add(
        CONTRACT_CODES.FALTA_REVISION,
        { sheet: table.sheet },
        message,
        addRows(
          REVISIONS,
          [...missing].sort().map((year) => ({ facility, year })),
        ),
      );
    }
    checkUnused(scope, service, contract, rowsOf(contract));
    checkNextIncome(scope, items);
    return items;
  });
}
