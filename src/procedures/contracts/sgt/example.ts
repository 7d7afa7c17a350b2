import Contratos from "../../../../examples/sgt-2019/Contratos.csv";
import Facturacion from "../../../../examples/sgt-2019/Facturacion.csv";
import Parametros from "../../../../examples/sgt-2019/Parametros.csv";
import Revisiones from "../../../../examples/sgt-2019/Revisiones.csv";
import TipoCambio from "../../../../examples/sgt-2019/TipoCambio.csv";

export const EXAMPLE = { Contratos, Facturacion, Parametros, Revisiones, TipoCambio };
