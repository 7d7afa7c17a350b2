import { plain } from "../../core/plain-text";

/** Former names, trade names and the misprints of El Peruano, each after the name in use. */
const COMPANIES = [
  "Enel Distribución|Enel Distribución Perú|Edelnor",
  "PEOT|DEPOLTI|Proyecto Especial Olmos Tinajones",
  "UNACEM|Cemento Andino|Unión Andina de Cementos",
  "Statkraft|Statkraft Perú|SN Power",
  "ISA Perú|ISA|Interconexión Eléctrica ISA Perú",
  "Chavimochic|Chavimocchic|Chavimocnic|Proyecto Especial Chavimochic",
  "REP|Red de Energía del Perú",
  "Transmantaro|Consorcio Transmantaro|CTM",
  "Engie|Engie Energía Perú|Enersur",
  "Electronoroeste|Enosa",
  "Electronorte|Ensa",
  "Hidrandina|Electronorte Medio",
  "Seal|Sociedad Eléctrica del Sur Oeste",
  "Conenhua|Consorcio Energético Huancavelica|Consorcio Energético de Huancavelica",
  "Conelsur|Conelsur LT",
  "Eteselva|Etesselva",
  "Enel|Enel Generación|Enel Generación Perú|Edegel",
  "Fénix|Fénix Power|Fénix Power Perú",
  "EGE Huallaga|Empresa de Generación Huallaga",
  "EGE Huanza|GHuanza",
];

/** Rows that Cuadros 3 and 11 of 060-2017 print under a longer name. */
const CONCEPTS = [
  "Seguridad de Suministro|Cargo Unitario por Compensación por Seguridad de Suministro",
  "CVOA-CMg|Cargo Unitario por CVOA-CMg",
  "CVOA-RSC|Cargo Unitario por CVOA-RSC",
  "Prima|Cargo por Prima",
  "FISE|Cargo Unitario por FISE",
  "CCSE|Cargo Unitario por CCSE|Cargo Unitario por Compensación de la Confiabilidad en la Cadena de Suministro de Energía",
  "CCGE|Cargo Unitario por CCGE|Cargo Unitario por Capacidad de Generación Eléctrica",
  "SPT de Transmantaro|SPT de Transmataro",
  "Total|Total Área",
];

/** Installations that are bundled under a shorter name than the printed one. */
const INSTALLATIONS = [
  "Ampliación 13 de REP|Ampliación N° 13|Ampliación N° 13 de REP",
  "Ampliación 17 de REP|Ampliación N° 17|Ampliación N° 17 de REP",
  "Transformador de Cajamarca Norte|Transformador 220/60/10 kV en SET Cajamarca Norte",
  "Celda de Cajamarquilla|SST Celda de Transformación 220 kV S.E. Cajamarquilla",
  "LT Caylloma - Ares - Arcata|LT 60 kV Caylloma - Ares|LT 60 kV Caylloma - Ares LT 33 kV Ares - Arcata",
  "SST Tacna (Los Héroes)|SST Tacna (Los Héroes) - Transf. 220/66/10 kV; 50 MVA",
  "SST Aguaytía-Pucallpa|SST Aguaytía-Pucallpa, S.E. Aguaytía 220/138/22,9 kV, S.E. Pucallpa 138/60/10 kV, Reactor 8 MVAR",
  "Transformación de la S.E. Puno|Transformación de la S.E. Puno 220/138/10 kV",
  "SST-Electroperú|SST-Electoperú",
];

/** The notes to Cuadro 1 of 060-2017. Socabaya is part of Arequipa at 138 kV only. */
const BARS = [
  "Lima 220|Chavarría 220|Santa Rosa 220|San Juan 220|Los Industriales 220",
  "Cusco 138|Dolorespata 138|Quencoro 138",
  "Arequipa 138|Socabaya 138|Chilina 138",
  "Moquegua 220|Montalvo 220",
  "Moquegua 138|Montalvo 138",
  "Ilo ELS 138|Ilo ELP 138",
  "Tacna (Los Héroes) 220|Tacna 220|Los Héroes 220",
  "Tacna (Los Héroes) 66|Tacna 66|Los Héroes 66",
];

function synonyms(groups: readonly string[]): (key: string) => string {
  const usual = new Map(
    groups.flatMap((group) => {
      const keys = group.split("|").map(plain);
      return keys.map((key) => [key, keys[0]] as const);
    }),
  );
  return (key) => usual.get(key) ?? key;
}

const [usualName, usualBar] = [
  synonyms([...COMPANIES, ...CONCEPTS, ...INSTALLATIONS]),
  synonyms(BARS),
];

/** Without the call to a footnote that comes with a pasted name: "Lima (1)". */
export function withoutNote(name: string): string {
  return name.replace(/\s*[([](\d|\*+)[)\]]$/, "");
}

/** The same for every spelling of a name. */
export function nameKey(name: string | number): string {
  const bare = withoutNote(String(name).trim()).replace(/[\s,]+S\.?\s?A\.?(\s?[AC]\.?)?$/i, "");
  // The ordinal in "Nº" would count as a letter, and the degree sign in "N°" would not.
  return usualName(plain(bare.replaceAll("º", "")));
}

export function isSameName(one: string, other: string): boolean {
  return nameKey(one) === nameKey(other);
}

export function barKey(bar: string, voltage: string): string {
  return usualBar(nameKey(bar) + voltage.toLowerCase().replace(".", "_"));
}

export function isTotal(name: string): boolean {
  return nameKey(name) === "total";
}
