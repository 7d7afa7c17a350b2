import CMA from "../../../examples/sst-sct-2019/CMA.csv";
import Crecimiento from "../../../examples/sst-sct-2019/Crecimiento.csv";
import Demanda from "../../../examples/sst-sct-2019/Demanda.csv";
import Formato1 from "../../../examples/sst-sct-2019/Formato1.csv";
import IT from "../../../examples/sst-sct-2019/IT.csv";
import Parametros from "../../../examples/sst-sct-2019/Parametros.csv";
import Peajes from "../../../examples/sst-sct-2019/Peajes.csv";
import SaldoAnterior from "../../../examples/sst-sct-2019/SaldoAnterior.csv";
import TipoCambio from "../../../examples/sst-sct-2019/TipoCambio.csv";

export const EXAMPLE = {
  Parametros,
  Formato1,
  Peajes,
  CMA,
  IT,
  SaldoAnterior,
  Demanda,
  Crecimiento,
  TipoCambio,
};
