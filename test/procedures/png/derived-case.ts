import { smallCase } from "./small-case";

/** The small review of April 2019 with every optional table, and no Precio en Barra in Parametros. */
export function derivedCase(): Record<string, any[][]> {
  const tables = smallCase();
  return {
    ...tables,
    Parametros: tables.Parametros.slice(0, 3),
    PreciosLima: [
      ["Vigente desde", "Potencia", "Energía HP", "Energía HFP"],
      ["01/05/2019", 18, 14, 9],
      ["04/05/2019", 19, 14.5, 9],
      ["01/06/2019", 30, 30, 30],
      ["01/08/2019", 21, 15, 10],
    ],
    MontosFacturados: [
      "Mes Reportado,Distribuidora,Suministradora,Barra,Contrato,Oferta,Monto por Potencia (Soles),Monto por Energía HP (Soles),Monto por Energía HFP (Soles)".split(
        ",",
      ),
      [201901, "ANDE", "GEN", "B1", "ANDE_GEN_20150101_1_00", "", 23_004.99, 14_995, 40_000],
    ],
    Reajuste: [
      ["Periodo", "Mes base", "Precio", "Indicador", "Coeficiente", "Valor base", "Valor del mes"],
      [201903, 201902, "Todos", "Precio en Barra", 0.2, 15, 16],
      [201903, 201902, "Potencia", "Fijo", 0.8, 1, 1],
      [201903, 201902, "Energía HP", "Licitaciones", 0.8, 20, 21],
      [201903, 201902, "Energía HFP", "Licitaciones", 0.8, 20, 19],
    ],
    Atrasos: [
      "Aportante,Receptora,Monto (Soles),Fecha límite,Fecha de pago,Tasa compensatoria,Tasa de mora,Días sin mora".split(
        ",",
      ),
      ["BAJA", "ANDE", 100_000, "15/03/2019", "14/04/2019", 0.1, 0.015, 9],
      ["CIMA", "ANDE", 50_000, "15/03/2019", "20/03/2019", 0.1, 0.015, 9],
    ],
  };
}
