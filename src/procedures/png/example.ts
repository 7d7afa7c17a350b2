import Factores from "../../../examples/png-2019-04/Factores.csv";
import Parametros from "../../../examples/png-2019-04/Parametros.csv";
import PNGVigente from "../../../examples/png-2019-04/PNGVigente.csv";
import SaldoAnterior from "../../../examples/png-2019-04/SaldoAnterior.csv";
import Tabla1 from "../../../examples/png-2019-04/Tabla1.csv";
import Tabla3 from "../../../examples/png-2019-04/Tabla3.csv";
import Tabla5 from "../../../examples/png-2019-04/Tabla5.csv";

export const EXAMPLE = { Parametros, Tabla1, Tabla3, Tabla5, PNGVigente, Factores, SaldoAnterior };
