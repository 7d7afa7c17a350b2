import { constant } from "../../../core/term";
import { listOf, notNegative, positive, refuse } from "../../declarations/functions/arguments";
import { declare, optional, required, annualRate } from "../../declarations/functions/declare";
import { yearlyHorizonToll } from "../rules/horizons";

export const PEAJE_BOOT = declare({
  name: "PEAJE_BOOT",
  description:
    "Peaje de un Contrato BOOT en el horizonte que abarcan los rangos, en ctv USD por kWh y sin redondear: valor presente de lo que falta cobrar / valor presente de la demanda que queda. Descuenta por años, como Osinergmin en 2007; Liquidar lo hace por meses. Res. 056-2020, numeral 5.7.e.",
  parameters: [
    required(
      "ctt",
      listOf(positive),
      "CTT de cada año, en USD, desde la puesta en operación hasta el fin del horizonte.",
    ),
    required("it", listOf(notNegative), "Ingreso Tarifario de esos mismos años, en USD."),
    required("demanda", listOf(positive), "Demanda de esos mismos años, en MWh."),
    optional(
      "cobrado",
      listOf(notNegative),
      [],
      "Peaje e Ingreso Tarifario cobrados, en USD, solo de los años ya liquidados. Si se omite, ninguno.",
    ),
    annualRate,
  ],
  example: "{300000,300000,300000},{20000,20000,20000},{100000,110000,120000},{250000}",
  compute(costs, tariffIncome, demand, collected, annual) {
    for (const [label, { length }] of Object.entries({ it: tariffIncome, demanda: demand }))
      if (length !== costs.length)
        refuse(label, `tiene ${length} valores y ctt, ${costs.length}. Iguale los rangos.`);
    // Desktop Excel passes a blank cell as 0, which would pass for a year with nothing collected.
    if (collected.length >= costs.length || collected.at(-1) === 0)
      refuse("cobrado", "abarca años sin liquidar. Termine el rango en el último año cobrado.");
    return yearlyHorizonToll(
      {
        costs: costs.map(constant),
        tariffIncome: tariffIncome.map(constant),
        demand: demand.map(constant),
        collected: collected.map(constant),
      },
      constant(annual),
    );
  },
});
