import Anexo2Titulares from "../../../examples/formatos/056-2020/Anexo2Titulares.csv";
import BOOT from "../../../examples/formatos/056-2020/BOOT.csv";
import Formato1 from "../../../examples/formatos/056-2020/Formato1.csv";
import Formato2 from "../../../examples/formatos/056-2020/Formato2.csv";
import IT from "../../../examples/formatos/056-2020/IT.csv";
import IngresosIT from "../../../examples/formatos/056-2020/IngresosIT.csv";
import Peajes from "../../../examples/formatos/056-2020/Peajes.csv";
import Recaudacion from "../../../examples/formatos/056-2020/Recaudacion.csv";
import Transferencias from "../../../examples/formatos/056-2020/Transferencias.csv";

export const FORMATS_EXAMPLE = {
  Anexo2Titulares,
  BOOT,
  Formato1,
  Formato2,
  IT,
  IngresosIT,
  Peajes,
  Recaudacion,
  Transferencias,
};
