import { quoted } from "../../../core/wording";
import { decimal } from "../../../core/decimal";
import { isTooLarge, positionsOf, solesOf, type Balance } from "../rules/shares";
import { fewestTransfers } from "../rules/transfers";
import { MOST_AMOUNTS } from "../rules/zero-sum-groups";
import {
  amount,
  amountOrBlank,
  isOmitted,
  listOf,
  oneOf,
  refuse,
  single,
  type Reader,
} from "../../declarations/functions/arguments";
import { declareTable, optional, required } from "../../declarations/functions/declare";

/** A blank, which desktop Excel passes as 0, gives "". */
const companyOrBlank: Reader<string> = {
  ...amount,
  read(given, label) {
    const cell = single(given, label);
    if (isOmitted(cell) || cell === 0) return "";
    if (typeof cell === "string" || typeof cell === "number") return String(cell).trim();
    return refuse(label, "no es un nombre ni un código. Revise si la celda tiene un error.");
  },
};

/** Taken for a company, a row of totals would pay or receive. */
const TOTAL_LABEL = /^(sub ?)?total(es| general)?:?$/i;

/** Rows that are blank on both sides are passed over, so a range may have room to spare. */
function balancesOf(companies: readonly string[], amounts: readonly (number | null)[]): Balance[] {
  if (companies.length !== amounts.length) {
    refuse(
      "saldos",
      `tiene ${amounts.length} valores y empresas, ${companies.length}. Iguale los rangos.`,
    );
  }
  const seen = new Set<string>();
  return companies.flatMap((company, index) => {
    const [soles = null, place] = [amounts[index], `(valor ${index + 1})`];
    if (company === "")
      return soles ? refuse(`empresas ${place}`, "falta la empresa de ese saldo.") : [];
    if (soles === null)
      refuse(`saldos ${place}`, "está vacío. Escriba un número (0 si no hay saldo).");
    if (TOTAL_LABEL.test(company))
      refuse(
        `empresas ${place}`,
        `${quoted(company)} es un total. Deje esa fila fuera de los rangos.`,
      );
    if (seen.has(company.toUpperCase()))
      refuse("empresas", `${quoted(company)} se repite. Deje un solo saldo por empresa.`);
    seen.add(company.toUpperCase());
    return [{ company, soles: decimal(soles) }];
  });
}

export const TRANSFERENCIAS = declareTable({
  name: "TRANSFERENCIAS",
  description: `Quién paga a quién, con el menor número de transferencias: da filas de aportante, receptora y monto en soles. Los saldos negativos se pagan completos y se reparten en proporción a los positivos (Res. 084-2018, numeral 6.2). Con más de ${MOST_AMOUNTS} empresas, una última fila avisa si el mínimo no está demostrado.`,
  parameters: [
    required("empresas", listOf(companyOrBlank), "Nombres o códigos, en una fila o una columna."),
    required(
      "saldos",
      listOf(amountOrBlank),
      "Saldo Ejecutado Acumulado o Saldo Mensual de cada una, en soles; negativo si aporta.",
    ),
    optional(
      "primero",
      oneOf("MENOR", "MAYOR"),
      "MENOR",
      'Aportante por la que se empieza. "MENOR" (si se omite), como en los cuadros de Osinergmin, o "MAYOR".',
    ),
  ],
  example: '{"A","B","C","D","E"},{-700,-300,500,300,200}',
  compute(companies, amounts, first) {
    const balances = balancesOf(companies, amounts);
    if (isTooLarge(balances)) refuse("saldos", "suman un billón de soles o más. Revise su unidad.");
    const order = first === "MAYOR" ? "largestFirst" : "smallestFirst";
    const { transfers, isFewest } = fewestTransfers(positionsOf(balances), order);
    if (transfers.length === 0) return [["Sin transferencias", "", ""]];
    const rows = transfers.map(({ payer, receiver, cents }) => [payer, receiver, solesOf(cents)]);
    return isFewest ? rows : [...rows, ["Mínimo no demostrado", "", ""]];
  },
});
