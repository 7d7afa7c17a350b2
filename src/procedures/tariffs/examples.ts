import CodigosTitular from "../../../examples/pliegos-2017/CodigosTitular.csv";
import Coeficientes from "../../../examples/pliegos-2017/Coeficientes.csv";
import Combustibles from "../../../examples/pliegos-2017/Combustibles.csv";
import ElementosSCT from "../../../examples/pliegos-2017/ElementosSCT.csv";
import FactoresP from "../../../examples/pliegos-2017/FactoresP.csv";
import Indicadores from "../../../examples/pliegos-2017/Indicadores.csv";
import Operaciones from "../../../examples/pliegos-2017/Operaciones.csv";
import OtrasBarras from "../../../examples/pliegos-2017/OtrasBarras.csv";
import Parametros from "../../../examples/pliegos-2017/Parametros.csv";
import sharingParameters from "../../../examples/reparto-2016/Parametros.csv";
import RepartoAnterior from "../../../examples/reparto-2016/RepartoAnterior.csv";
import RepartoNuevo from "../../../examples/reparto-2016/RepartoNuevo.csv";
import { BUNDLE } from "./bundled/bundle";

export const PLIEGOS_EXAMPLE = {
  CodigosTitular,
  Coeficientes,
  Combustibles,
  ElementosSCT,
  FactoresP,
  Indicadores,
  Operaciones,
  OtrasBarras,
  Parametros,
};

export const RESOLUTION_EXAMPLE = {
  Parametros: "Parámetro,Valor\nProcedimiento,RESOLUCION\n",
  ...BUNDLE,
};

export const SHARING_EXAMPLE = { Parametros: sharingParameters, RepartoAnterior, RepartoNuevo };
