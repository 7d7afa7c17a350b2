import { names, type Concept } from "../declarations/vocabulary";

// The sector's words for what more than one norm's tables hold.

export const MONTH_WORDS = names(
  "mes, periodo, año mes, mes de consumo, periodo de consumo, fecha de consumo, mes de facturación, periodo de facturación, periodo comercial",
);
export const SUPPLIER_WORDS = names("suministrador, generadora, vendedor");
export const DOCUMENT_NUMBER_WORDS = names("documento, comprobante, factura");
export const COMMENT_WORDS = names("comentario, comentarios, observación, observaciones");

export const LOW_VOLTAGE: Concept["caution"] = [
  /\b(bt|baja tension)\b|^baja$/,
  "No hay una parte BT: su energía cuenta en MT, reflejada a ese nivel (Res. 056-2020, numeral 5.6.c). Liquida no la refleja; revise que ya incluya las pérdidas.",
];

export const COMMON_VOCABULARY: readonly Concept[] = [
  {
    ours: ["Empresa"],
    theirs: names("empresa, suministrador, suministradora, concesionaria, compañía, sociedad"),
  },
  { ours: ["Suministrador"], theirs: SUPPLIER_WORDS },
  { ours: ["Titular"], theirs: names("transmisora, transmisor, empresa titular") },
  {
    ours: ["Área de Demanda"],
    theirs: names("ad, zona de demanda"),
    values: [[/^(?:area(?: de demanda)?|ad)\W*(?:n\W*)?0*(\d{1,2})$/, "$1"]],
  },
  {
    ours: ["Punto de Suministro", "Barra"],
    theirs: names(
      "barra, punto, punto de entrega, punto de suministro, barra de entrega, barra de retiro, barra de suministro, punto de medición, medidor",
    ),
    pattern: /^B\d{4,6}$/i,
    isMetered: true,
  },
  {
    ours: ["Parte"],
    theirs: names("nivel, nivel de tensión, tensión, nivel de entrega, nt, tipo de tensión"),
    values: [
      [/^muy alta( tension)?$/, "MAT"],
      [/^alta( tension)?$/, "AT"],
      [/^media( tension)?$/, "MT"],
    ],
    caution: LOW_VOLTAGE,
  },
  { ours: ["Periodo"], theirs: MONTH_WORDS },
  {
    ours: ["Monto", "Monto Facturado", "Valor"],
    theirs: names("monto, importe, monto sin igv, importe sin igv, valor de venta, base imponible"),
  },
  {
    ours: ["Fecha del Documento", "Fecha de Emisión"],
    theirs: names("emisión, fecha de emisión, fecha del documento"),
  },
  {
    ours: ["Moneda"],
    theirs: names("divisa"),
    values: [
      [/^((nuevos )?soles|sol|s\/\.?)$/, "PEN"],
      [/^(dolar(es)?( americanos)?|us\$)$/, "USD"],
    ],
  },
  { ours: ["Fecha"], theirs: names("día, fecha hora, marca de tiempo, timestamp") },
  {
    ours: ["Vigente desde"],
    theirs: names("inicio de vigencia, fecha de vigencia, fecha de inicio"),
  },
  { ours: ["Comentarios"], theirs: COMMENT_WORDS },
  {
    ours: ["Tipo de documento", "Tipo de Documento de Pago"],
    theirs: names("tipo de documento, tipo de comprobante"),
    values: [
      [/^factura( electronica)?$/, "F"],
      [/^(f|factura electronica)$/, "FACTURA"],
      [/^nota (de )?credito$/, "NC"],
      [/^(nc|nota (de )?credito)$/, "NCREDITO"],
      [/^nota (de )?debito$/, "ND"],
      [/^(nd|nota (de )?debito)$/, "NDEBITO"],
    ],
  },
];
