// How the sector's own systems name what the norms' tables hold. It only feeds proposals that the
// user sees: a reader accepts nothing but a field's header and aliases.

export interface Concept {
  /** Our headers for it; each stands also for the fields that have it as an alias. */
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
  /** What Osinergmin's codes for it look like. */
  readonly pattern?: RegExp;
  /** Values beyond doubt, matched in lower case and without accents. */
  readonly values?: readonly (readonly [RegExp, string])[];
  /** A meter's export has a column for each. */
  readonly isMetered?: true;
}

const list = (names: string): string[] => names.split(", ");

export const CONCEPTS: readonly Concept[] = [
  {
    ours: ["Empresa"],
    theirs: list("empresa, suministrador, suministradora, concesionaria, compañía, sociedad"),
  },
  {
    ours: ["Suministrador", "Suministradora"],
    theirs: list("suministrador, generadora, vendedor"),
  },
  { ours: ["Distribuidora"], theirs: list("distribuidor, comprador, compradora") },
  { ours: ["Titular"], theirs: list("transmisora, transmisor, empresa titular") },
  {
    ours: ["Área de Demanda"],
    theirs: list("ad, zona de demanda"),
    values: [[/^(?:area(?: de demanda)?|ad)\W*(?:n\W*)?0*(\d{1,2})$/, "$1"]],
  },
  { ours: ["Sistema Eléctrico"], theirs: list("sistema, se"), pattern: /^SE\d{4}$/i },
  {
    ours: ["Punto de Suministro", "Barra"],
    theirs: list(
      "barra, punto, punto de entrega, punto de suministro, barra de entrega, barra de retiro, barra de suministro, punto de medición, medidor",
    ),
    pattern: /^B\d{4,6}$/i,
    isMetered: true,
  },
  {
    ours: ["Parte"],
    theirs: list("nivel, nivel de tensión, tensión, nivel de entrega, nt, tipo de tensión"),
    values: [
      [/^muy alta( tension)?$/, "MAT"],
      [/^alta( tension)?$/, "AT"],
      [/^media( tension)?$/, "MT"],
    ],
  },
  {
    ours: ["Tensión (kV)"],
    theirs: list(
      "voltaje, tensión nominal, nivel de tensión, nivel, tensión de suministro, tensión de entrega",
    ),
  },
  {
    ours: ["Usuario"],
    theirs: list("cliente, usuario libre, cliente libre"),
    pattern: /^CL\d{4}$/i,
  },
  {
    ours: ["Tipo de Usuario"],
    theirs: list(
      "mercado, tipo de mercado, tipo de cliente, segmento, clase de cliente, categoría, condición",
    ),
    values: [
      [/^((cliente|usuario|mercado)s? )?(libres?|lib\.?|no regulados?)$/, "L"],
      [/^((cliente|usuario|mercado)s? )?(regulad[oa]s?|reg\.?)$/, "R"],
    ],
  },
  {
    ours: ["Periodo", "Mes Reportado", "Periodo de Facturación"],
    theirs: list(
      "mes, periodo, año mes, mes de consumo, periodo de consumo, fecha de consumo, mes de facturación, periodo de facturación, periodo comercial",
    ),
  },
  {
    ours: ["Energía (kWh)"],
    theirs: list(
      "consumo, energía, consumo de energía, ea, energía entregada, energía vendida, energía consumida, venta de energía, ventas, retiro",
    ),
  },
  {
    ours: ["Energía HP (kWh)"],
    theirs: list("consumo hp, eahp, ehp, ea hp, energía punta, energía hora punta"),
  },
  {
    ours: ["Energía HFP (kWh)"],
    theirs: list("consumo hfp, eahfp, eafp, ehfp, ea hfp, energía fp, energía fuera de punta"),
  },
  { ours: ["Potencia Facturada (kW)"], theirs: list("potencia") },
  { ours: ["Peaje Aplicado"], theirs: list("peaje, peaje unitario") },
  {
    ours: ["Facturación (Soles)"],
    theirs: list("importe de peaje, monto de peaje, facturación de peaje"),
  },
  {
    ours: ["Monto", "Monto Facturado", "Valor"],
    theirs: list("monto, importe, monto sin igv, importe sin igv, valor de venta, base imponible"),
  },
  {
    ours: ["Tipo de documento", "Tipo de Documento de Pago"],
    theirs: list("tipo de documento, tipo de comprobante"),
    values: [
      [/^factura( electronica)?$/, "F"],
      [/^(f|factura electronica)$/, "FACTURA"],
      [/^nota (de )?credito$/, "NC"],
      [/^(nc|nota (de )?credito)$/, "NCREDITO"],
      [/^nota (de )?debito$/, "ND"],
      [/^(nd|nota (de )?debito)$/, "NDEBITO"],
    ],
  },
  {
    ours: ["N° de Documento", "Nº Documento de Pago"],
    theirs: list("documento, comprobante, factura"),
  },
  {
    ours: ["Fecha del Documento", "Fecha de Emisión"],
    theirs: list("emisión, fecha de emisión, fecha del documento"),
  },
  {
    ours: ["Moneda"],
    theirs: list("divisa"),
    values: [
      [/^((nuevos )?soles|sol|s\/\.?)$/, "PEN"],
      [/^(dolar(es)?( americanos)?|us\$)$/, "USD"],
    ],
  },
  { ours: ["Fecha"], theirs: list("día, fecha hora, marca de tiempo, timestamp") },
  {
    ours: ["Vigente desde"],
    theirs: list("inicio de vigencia, fecha de vigencia, fecha de inicio"),
  },
  {
    ours: ["Comentarios", "Observaciones"],
    theirs: list("comentario, comentarios, observación, observaciones"),
  },
];
