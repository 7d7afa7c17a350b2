import CambiosEnElAnio from "../../../../examples/spt-2007/CambiosEnElAnio.csv";
import CifrasOsinergmin from "../../../../examples/spt-2007/CifrasOsinergmin.csv";
import Contratos from "../../../../examples/spt-2007/Contratos.csv";
import Facturacion from "../../../../examples/spt-2007/Facturacion.csv";
import MontosAdicionales from "../../../../examples/spt-2007/MontosAdicionales.csv";
import Parametros from "../../../../examples/spt-2007/Parametros.csv";
import Revisiones from "../../../../examples/spt-2007/Revisiones.csv";
import TipoCambio from "../../../../examples/spt-2007/TipoCambio.csv";

export const EXAMPLE_2007 = {
  CambiosEnElAnio,
  CifrasOsinergmin,
  Contratos,
  Facturacion,
  MontosAdicionales,
  Parametros,
  Revisiones,
  TipoCambio,
};
