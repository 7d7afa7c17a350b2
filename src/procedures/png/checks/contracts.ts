import { quoted } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { dayFromText } from "../../../tables/read/date-text";
import type { Row } from "../../../tables/table";
import { PNG_CODES } from "../finding-codes";
import type { PURCHASE_FIELDS } from "../tables/fields";

type Purchase = Row<typeof PURCHASE_FIELDS>;

const CONTRACT_CODE = /^([^_]+)_([^_]+)_(\d{8})_\d+_00$/;

function contractProblem({
  contract,
  contractType,
  distributor,
  supplier,
}: Purchase): string | undefined {
  // A withdrawal without a contract counts as untendered (4.9).
  if (contract === null)
    return contractType === 1 ? "Falta el código del contrato licitado." : undefined;
  const [, buyer, seller, signed] = CONTRACT_CODE.exec(contract) ?? [];
  if (signed === undefined)
    return `${quoted(contract)} no tiene la forma de un código de contrato.`;
  if (buyer !== distributor || seller !== supplier)
    return `${quoted(contract)} no empieza con la distribuidora y la suministradora de la fila.`;
  return dayFromText(signed) === undefined
    ? `En ${quoted(contract)}, ${signed} no es una fecha.`
    : undefined;
}

/** Anexo 1, fields 5 and 6. */
export function checkContract(row: Purchase, findings: Findings): void {
  const problem = contractProblem(row);
  if (problem) {
    const fix = `Escríbalo como ${row.distributor}_${row.supplier}_AAAAMMDD_1_00, con la fecha de suscripción y el correlativo.`;
    findings.add(PNG_CODES.CODIGO_DE_CONTRATO, locate(row, "contract"), `${problem} ${fix}`);
  }
  if (row.offer && row.contractType === 0) reportUntendered(row, "offer", findings);
}

export function reportUntendered(row: Purchase, field: string, findings: Findings): void {
  findings.add(
    PNG_CODES.CAMPO_NO_APLICA,
    locate(row, field),
    "Este campo solo se llena en contratos licitados, y el Tipo de Contrato es 0. Vacíelo o corrija el tipo.",
  );
}
