import FactoresNodales from "./2017/FactoresNodales.csv";
import FactoresPerdidas from "./2017/FactoresPerdidas.csv";
import PeajesPropios from "./2017/PeajesPropios.csv";
import PeajesPublicados from "./2017/PeajesPublicados.csv";
import PeajesUnitarios from "./2017/PeajesUnitarios.csv";
import PreciosBarra from "./2017/PreciosBarra.csv";
import Coeficientes from "./2017/Coeficientes.csv";
import IndicesBase from "./2017/IndicesBase.csv";

/** The 2017 cuadros that the functions read. They load with the pane; the rest wait until needed. */
export const LOOKUP_BUNDLE = {
  FactoresNodales,
  FactoresPerdidas,
  PeajesPropios,
  PeajesPublicados,
  PeajesUnitarios,
  PreciosBarra,
  Coeficientes,
  IndicesBase,
};
