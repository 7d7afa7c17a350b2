import type { Outcome } from "../../../sheets/results";
import type { Context } from "../../declarations/procedure";
import { layOutDemand } from "../../sst";
import { layOutBalances } from "../sheets/incomes/balances";
import { openLedger } from "../sheets/incomes/ledger";
import { SCT_REGIME } from "../sheets/regime";
import { basisOf } from "../sheets/results/split";
import { publish } from "../sheets/results/summary";
import { secondaryScopeOf } from "../sheets/secondary-case";
import { SECONDARY_PARAMETERS } from "../tables/parameters";
import { areasOf } from "./areas";
import { addBillable } from "./billing";
import { layOutToll } from "./toll";

export async function calculateSct(
  context: Context<typeof SECONDARY_PARAMETERS>,
): Promise<Outcome | undefined> {
  const scope = secondaryScopeOf(context, SCT_REGIME);
  if (!scope) return undefined;
  const areas = areasOf(scope);
  await context.task.step("Calculando la liquidación", 0);
  const ledger = openLedger(
    scope,
    "IMF = Σ peaje propio × demanda de la parte / 100 / tipo de cambio + IT × FM.",
  );
  // Only now, so that what Revisiones lacks is told along with what Asignacion does.
  if (!areas) return undefined;
  const demand = await layOutDemand(areas, areas.calendar);
  await context.task.step("Calculando la liquidación", 0.5);
  const billable = addBillable(ledger, areas, demand);
  const balances = layOutBalances(ledger, billable.billed, scope.isCarried);
  const outcome = publish(
    ledger,
    balances,
    layOutToll(ledger, { areas, demand, balances, tollYears: scope.tollYears }),
    context.parameters.values.stage ?? undefined,
  );
  return { ...outcome, basis: basisOf(ledger, balances, billable) };
}
