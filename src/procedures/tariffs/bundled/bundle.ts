import CMAPublicado from "./2017/CMAPublicado.csv";
import CoeficientesEnergia from "./2017/CoeficientesEnergia.csv";
import CoeficientesPCSPT from "./2017/CoeficientesPCSPT.csv";
import CombustiblesBase from "./2017/CombustiblesBase.csv";
import CompensacionesFijadas from "./2017/CompensacionesFijadas.csv";
import GeneradoresRelevantes from "./2017/GeneradoresRelevantes.csv";
import MontosPublicados from "./2017/MontosPublicados.csv";
import PeajesAnuales from "./2017/PeajesAnuales.csv";
import PeajesContratos from "./2017/PeajesContratos.csv";
import SistemasAislados from "./2017/SistemasAislados.csv";
import ValoresBase from "./2017/ValoresBase.csv";
import { LOOKUP_BUNDLE } from "./lookup-bundle";

/** Resolutions 060 to 063-2017. */
export const BUNDLE = {
  ...LOOKUP_BUNDLE,
  CMAPublicado,
  CoeficientesEnergia,
  CoeficientesPCSPT,
  CombustiblesBase,
  CompensacionesFijadas,
  GeneradoresRelevantes,
  MontosPublicados,
  PeajesAnuales,
  PeajesContratos,
  SistemasAislados,
  ValoresBase,
};
