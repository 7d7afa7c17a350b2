import Beneficiarios from "./2017/Beneficiarios.csv";
import ValoresFijados from "./2017/ValoresFijados.csv";

/** What 060-2017 states in its sentences and notes, for the pliegos. */
export const STATED_BUNDLE = { Beneficiarios, ValoresFijados };
