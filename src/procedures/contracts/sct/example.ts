import Asignacion from "../../../../examples/sct-2019/Asignacion.csv";
import Contratos from "../../../../examples/sct-2019/Contratos.csv";
import Crecimiento from "../../../../examples/sct-2019/Crecimiento.csv";
import Demanda from "../../../../examples/sct-2019/Demanda.csv";
import Formato1 from "../../../../examples/sct-2019/Formato1.csv";
import Parametros from "../../../../examples/sct-2019/Parametros.csv";
import Peajes from "../../../../examples/sct-2019/Peajes.csv";
import Revisiones from "../../../../examples/sct-2019/Revisiones.csv";
import TipoCambio from "../../../../examples/sct-2019/TipoCambio.csv";

export const EXAMPLE = {
  Asignacion,
  Contratos,
  Crecimiento,
  Demanda,
  Formato1,
  Parametros,
  Peajes,
  Revisiones,
  TipoCambio,
};
