import Anexo2Titulares from "../../../examples/formatos/056-2020/Anexo2Titulares.csv";
import BOOT from "../../../examples/formatos/056-2020/BOOT.csv";
import Formato1 from "../../../examples/formatos/056-2020/Formato1.csv";
import Formato2 from "../../../examples/formatos/056-2020/Formato2.csv";
import IT from "../../../examples/formatos/056-2020/IT.csv";
import IngresosIT from "../../../examples/formatos/056-2020/IngresosIT.csv";
import Peajes from "../../../examples/formatos/056-2020/Peajes.csv";
import Recaudacion from "../../../examples/formatos/056-2020/Recaudacion.csv";
import Transferencias from "../../../examples/formatos/056-2020/Transferencias.csv";
import Facturacion from "../../../examples/formatos/sgt/Facturacion.csv";
import Tabla1 from "../../../examples/formatos/084-2018/Tabla1.csv";
import Tabla3 from "../../../examples/formatos/084-2018/Tabla3.csv";
import Tabla4 from "../../../examples/formatos/084-2018/Tabla4.csv";
import Tabla5 from "../../../examples/formatos/084-2018/Tabla5.csv";

export const FILES = {
  "056-2020": {
    Anexo2Titulares,
    BOOT,
    Formato1,
    Formato2,
    IT,
    IngresosIT,
    Peajes,
    Recaudacion,
    Transferencias,
  },
  SGT: { Facturacion },
  "084-2018": { Tabla1, Tabla3, Tabla4, Tabla5 },
};
