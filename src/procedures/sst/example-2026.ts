import CMA from "../../../examples/titular-2026/CMA.csv";
import Crecimiento from "../../../examples/titular-2026/Crecimiento.csv";
import DemandaLibre from "../../../examples/titular-2026/DemandaLibre.csv";
import EnergiaMensual from "../../../examples/titular-2026/EnergiaMensual.csv";
import Parametros from "../../../examples/titular-2026/Parametros.csv";
import Peajes from "../../../examples/titular-2026/Peajes.csv";
import SaldoAnterior from "../../../examples/titular-2026/SaldoAnterior.csv";
import TipoCambio from "../../../examples/titular-2026/TipoCambio.csv";

export const EXAMPLE_2026 = {
  Parametros,
  EnergiaMensual,
  Crecimiento,
  DemandaLibre,
  CMA,
  Peajes,
  SaldoAnterior,
  TipoCambio,
};
