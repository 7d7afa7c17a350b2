import Auditorias from "../../../../examples/boot-2019/Auditorias.csv";
import BOOT from "../../../../examples/boot-2019/BOOT.csv";
import Contratos from "../../../../examples/boot-2019/Contratos.csv";
import DemandaBOOT from "../../../../examples/boot-2019/DemandaBOOT.csv";
import HistoriaBOOT from "../../../../examples/boot-2019/HistoriaBOOT.csv";
import Parametros from "../../../../examples/boot-2019/Parametros.csv";
import Revisiones from "../../../../examples/boot-2019/Revisiones.csv";
import TipoCambio from "../../../../examples/boot-2019/TipoCambio.csv";

export const EXAMPLE = {
  Auditorias,
  BOOT,
  Contratos,
  DemandaBOOT,
  HistoriaBOOT,
  Parametros,
  Revisiones,
  TipoCambio,
};
