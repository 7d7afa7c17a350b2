import { DOCUMENT_NUMBER_WORDS, LOW_VOLTAGE } from "../common/vocabulary";
import { names, type Concept } from "../declarations/vocabulary";

function levelEnergy(level: string, name: string): Concept {
  return {
    ours: [`Energía en ${level} (kWh)`],
    theirs: [level, name].flatMap((one) => [
      one,
      `energía ${one}`,
      `consumo ${one}`,
      `ventas ${one}`,
    ]),
    caution: LOW_VOLTAGE,
  };
}

export const SST_VOCABULARY: readonly Concept[] = [
  { ours: ["Sistema Eléctrico"], theirs: names("sistema, se"), pattern: /^SE\d{4}$/i },
  {
    ours: ["Tensión (kV)"],
    theirs: names(
      "voltaje, tensión nominal, nivel de tensión, nivel, tensión de suministro, tensión de entrega",
    ),
  },
  {
    ours: ["Usuario"],
    theirs: names("cliente, usuario libre, cliente libre"),
    pattern: /^CL\d{4}$/i,
  },
  {
    ours: ["Tipo de Usuario"],
    theirs: names(
      "mercado, tipo de mercado, tipo de cliente, segmento, clase de cliente, categoría, condición",
    ),
    values: [
      [/^((cliente|usuario|mercado)s? )?(libres?|lib\.?|no regulados?)$/, "L"],
      [/^((cliente|usuario|mercado)s? )?(regulad[oa]s?|reg\.?)$/, "R"],
    ],
  },
  {
    ours: ["Energía (kWh)"],
    theirs: names(
      "consumo, energía, consumo de energía, ea, energía entregada, energía vendida, energía consumida, venta de energía, ventas, retiro",
    ),
  },
  levelEnergy("MAT", "muy alta tensión"),
  levelEnergy("AT", "alta tensión"),
  levelEnergy("MT", "media tensión"),
  { ours: ["Peaje Aplicado"], theirs: names("peaje, peaje unitario") },
  {
    ours: ["Facturación (Soles)"],
    theirs: names("importe de peaje, monto de peaje, facturación de peaje"),
  },
  { ours: ["Nº Documento de Pago"], theirs: DOCUMENT_NUMBER_WORDS },
];
