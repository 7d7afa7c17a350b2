import { toNumber } from "../../../../core/decimal";
import { indexBy, keyOf } from "../../../../core/grouping";
import { numberText, periodLabel } from "../../../../core/wording";
import { meaning } from "../../../../sheets/book/meaning";
import type { Results } from "../../../../sheets/results";
import { locate } from "../../../../tables/location";
import { setCell } from "../../../../tables/remedy";
import type { RowOf } from "../../../../tables/table";
import type { Term } from "../../../../core/term";
import { PNG_CODES } from "../../finding-codes";
import { contractPrice } from "../../rules/prices";
import { PURCHASE_KEY } from "../../tables/fields";
import { BILLED_AMOUNTS } from "../../tables/price-sources";
import { TABLA_1 } from "../../tables/tabla1";
import type { PngScope } from "../review-case";
import { COMPONENTS, POWER, type Component } from "./components";

interface Invoice {
  readonly billed: RowOf<typeof BILLED_AMOUNTS>;
  readonly purchase: RowOf<typeof TABLA_1>;
}

function purchaseKey(row: Invoice[keyof Invoice]): string {
  return keyOf(...PURCHASE_KEY.map((field) => String(row[field] || "")));
}

function invoicesOf({ data, findings }: PngScope): Invoice[] {
  const { rows } = data.table(BILLED_AMOUNTS);
  if (rows.length === 0) return [];
  const purchases = indexBy(data.table(TABLA_1).rows, purchaseKey);
  return rows.flatMap((billed) => {
    const purchase = purchases.get(purchaseKey(billed));
    if (purchase) return { billed, purchase };
    const message =
      "Tabla1 no tiene una compra con este mes, empresas, barra, contrato y oferta, de la que salen las cantidades. Corrija la fila o agregue la compra.";
    findings.add(PNG_CODES.MONTO_SIN_COMPRA, locate(billed, "contract"), message);
    return [];
  });
}

/** Undefined where nothing was bought. */
function priceOf(
  { book, findings }: PngScope,
  { billed, purchase }: Invoice,
  component: Component,
): Term | undefined {
  const { key, label, quantity, price } = component;
  if (purchase[quantity] === 0) {
    book.inputs.watch(purchase, quantity);
    const message = `Hay un monto por ${label} y en Tabla1 su cantidad es cero. Corrija uno de los dos.`;
    if (billed[key] !== 0)
      findings.add(PNG_CODES.MONTO_SIN_COMPRA, locate(billed, key), message, purchase);
    return undefined;
  }
  const scale = component === POWER ? 1 : 100;
  const derived = contractPrice(
    book.inputs.cell(billed, key),
    book.inputs.cell(purchase, quantity),
    scale,
  );
  const value = toNumber(derived.value);
  if (value !== purchase[price]) {
    const message = `El monto facturado por ${label}, entre su cantidad, da ${numberText(value, 2)} (numeral 3.20), pero el MRE usa este precio. Corrija el precio, el monto o la cantidad.`;
    findings.add(
      PNG_CODES.PRECIO_DERIVADO_DISTINTO,
      locate(purchase, price),
      message,
      setCell(purchase, price, value),
    );
  }
  return derived;
}

/** Writes «Precios de contrato», which only a case with billed amounts has. */
export function layOutContractPrices(scope: PngScope): Results {
  const items = invoicesOf(scope);
  if (items.length === 0) return {};
  const sheet = scope.book.columns(
    {
      name: "Precios de contrato",
      title: "Precios de Contrato según lo facturado",
      note: "Monto de la hoja MontosFacturados dividido entre la cantidad de Tabla1, a dos decimales. El MRE usa el precio reportado en Tabla1; si los dos difieren, hay una advertencia.",
    },
    {
      items,
      keys: [
        { label: "Distribuidora", width: 14, of: ({ billed }) => billed.distributor },
        { label: "Mes", width: 10, of: ({ billed }) => periodLabel(billed.month) },
        { label: "Suministradora", width: 15, of: ({ billed }) => billed.supplier },
        { label: "Barra", width: 10, of: ({ billed }) => billed.bar },
        { label: "Contrato", width: 30, of: ({ billed }) => billed.contract },
        { label: "Oferta", width: 8, of: ({ billed }) => billed.offer },
      ],
    },
  );
  const results = new Map<(typeof items)[number], Record<string, number>>(
    items.map((item) => [item, {}]),
  );
  for (const component of COMPONENTS) {
    sheet.column(
      meaning(`${component.label} según lo facturado`, component.priceUnit, "3.20"),
      (item) => {
        const price = priceOf(scope, item, component);
        if (price)
          results.set(item, { ...results.get(item), [component.result]: toNumber(price.value) });
        return price;
      },
    );
    sheet.column(
      meaning(`${component.label} según Tabla1`, component.priceUnit, "3.20"),
      ({ purchase }) => scope.book.inputs.cell(purchase, component.price),
    );
  }
  return {
    precios_contrato: [...results].map(([{ billed }, prices]) => ({
      empresa: billed.distributor,
      periodo: String(billed.month),
      suministradora: billed.supplier,
      barra: billed.bar,
      contrato: billed.contract ?? "",
      oferta: String(billed.offer ?? ""),
      ...prices,
    })),
  };
}
