import { addMonths, periodOf, periodsBetween, type Period } from "../../../core/calendar";
import { groupBy } from "../../../core/grouping";
import { listText, quoted } from "../../../core/wording";
import type { KeyColumn, Rows } from "../../../sheets/book/column-sheet";
import { locate } from "../../../tables/location";
import type { Located } from "../../../tables/table";
import type { Context } from "../../declarations/procedure";
import { CONTRACT_CODES } from "../finding-codes";
import { CONTRACTS, type Contract } from "../tables/contracts";
import type { CONTRACT_PARAMETERS } from "../tables/parameters";
import type { Regime } from "./regime";

type ContractContext = Context<typeof CONTRACT_PARAMETERS>;

export interface ContractScope extends ContractContext {
  readonly regime: Regime;
  readonly year: number;
  /** Always twelve; those before `opening` count for nothing. */
  readonly months: readonly Period[];
  readonly opening: Period;
  /** The two tariff years that those months fall in, and the next one. */
  readonly years: readonly number[];
  readonly contracts: Rows<Contract>;
}

export const FACILITY_KEY: KeyColumn<{ readonly facility: string }> = {
  label: "Instalación",
  width: 13,
  of: (item) => item.facility,
};

/** Any of these decides which rows, months or sheets the formulas rest on. */
const SHAPING = ["regime", "start", "end", "interval", "firstRevision", "exchangeDay", "payer"];

/** Undefined, with an error among the findings, when the regime has no contract. */
export function scopeOf(context: ContractContext, regime: Regime): ContractScope | undefined {
  const { data, book, findings, parameters } = context;
  const { rows, sheet } = data.table(CONTRACTS);
  for (const row of rows) book.inputs.watch(row, ...SHAPING);
  const items = rows.filter((row) => regime.kinds.includes(row.regime));
  const others = rows.filter((row) => !items.includes(row)).map((row) => row.facility);
  if (items.length === 0) {
    const message = `Ningún contrato es del régimen ${listText(regime.kinds, "o")}. Corrija la columna Régimen, o el procedimiento en Parametros.`;
    findings.add(CONTRACT_CODES.SIN_CONTRATOS, { sheet }, message);
    return undefined;
  }
  if (others.length > 0)
    findings.add(
      CONTRACT_CODES.OTRO_REGIMEN,
      { sheet },
      `Quedan fuera de esta liquidación, por ser de otro régimen: ${listText(others)}.`,
    );
  const { year } = parameters.values;
  const first = periodOf(year - 1, regime.firstMonth);
  return {
    ...context,
    regime,
    year,
    months: periodsBetween(first, addMonths(first, 11)),
    opening: regime.opening?.(year) ?? first,
    years: [year - 2, year - 1, year],
    contracts: { items, keys: [FACILITY_KEY] },
  };
}

/** A table's rows by contract. A code that no contract has is an error: its rows would be lost. */
export function byContract<R extends Located & { readonly facility: string }>(
  { data, findings }: ContractScope,
  rows: readonly R[],
): (contract: Contract) => readonly R[] {
  const known = new Set(data.table(CONTRACTS).rows.map((row) => row.facility));
  const groups = groupBy(rows, (row) => row.facility);
  for (const [code, [row]] of groups) {
    const message = `${quoted(code)} no figura en Contratos. Corrija el código en todas sus filas o agregue el contrato.`;
    if (!known.has(code))
      findings.add(CONTRACT_CODES.INSTALACION_DESCONOCIDA, locate(row, "facility"), message);
  }
  return (contract) => groups.get(contract.facility) ?? [];
}
