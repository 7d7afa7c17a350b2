// Made-up resolutions, laid out as El Peruano lays out the real ones. « | » stands for a tab.
import { readResolutions } from "../../../../src/procedures/tariffs/reading/read-resolutions";

export const tabbed = (text: string): string => text.replace(/ ?\| ?/g, "\t");
export const spaced = (text: string): string => text.replace(/ ?(\| ?)+/g, " ");

export const DATING = { numero: "050-2030", desde: "01/05/2030", hasta: "30/04/2031" };

export async function read(text: string, answers: Record<string, string> = DATING, sheets = {}) {
  const reading = await readResolutions({
    name: "Texto",
    text,
    answers,
    load: async ({ name }) => sheets[name],
  });
  const rows = (table: string, ...fields: string[]): unknown[][] =>
    (reading.additions.find(({ definition }) => definition.name === table)?.rows ?? []).map((row) =>
      fields.map((field) => row[field] ?? null),
    );
  const faults = reading.findings
    .filter(({ severity }) => severity !== "aviso")
    .map(({ code, line }) => [code, line]);
  return { ...reading, rows, faults };
}

export const BARS = `Cuadro N° 21
Barra de Referencia de Generación | Tensión kV | PPM S/ /kW-mes | PEMP ctm. S/ /kWh | PEMF ctm. S/ /kWh
<b>SISTEMA ELÉCTRICO INTERCONECTADO NACIONAL (SEIN)</b> | | | |
Lima (1) | 220 | 30,10 | 20,00 | 18,00
Chimbote 1 | 138 | 30,10 | 19,50 | 17,25
14 NORMAS LEGALES Lunes 15 de abril de 2030 / El Peruano
Barra de Referencia de Generación | Tensión kV | PPM S/ /kW-mes | PEMP ctm. S/ /kWh | PEMF ctm. S/ /kWh
Aguaytía<sup>2</sup> | 22,9 | 30,10 | 21,00 | 19,00
**SISTEMAS AISLADOS (3)**
Seal | MT | 33,00 | 152,83 | 152,83
Notas:
(1) Agrupa varias barras.`;

export const PRICES = `**RESOLUCIÓN DE CONSEJO DIRECTIVO
OSINERGMIN N° 050-2030-OS/CD**
Que, los precios anteriores rigieron del 01 de mayo de 2029 al 30 de abril de 2030.
Artículo 1°.- Se fijan estos precios para el periodo mayo 2030 - abril 2031.
${BARS}
Cuadro Nº 22
Nº | Sistema de Transmisión | PCSPT S//kW-mes |
1 | SPT de REP (1) | 3,100 |
2 | SPT de Transmantaro (Ampliación 4) (2) | 0,050 |
3 | Cargo por Prima | C.H. Alfa 2 | 0,100
| | C.E. Beta | 0,200
Nº | Sistema de Transmisión | PCSPT S/kW-mes |
C.H. Gamma | 0,300 | |
4 | Cargo Unitario por FISE | 0,400 |
Notas:
- (1) Se le suman sus ampliaciones.
- (2) Este cargo se aplicará debidamente actualizado cuando corresponda.
Artículo 2°.- Se fijan las fórmulas.
TCo : Valor de partida igual a S/ 3,800 por dólar.
Palo = Valor de partida igual a 2 100,500.
Cuadro N° 23
Empresa Distribuidora | k
Seal | 0,0100
Cuadro N° 24
Empresa Distribuidora | Precios de Referencia del SEIN | |
| PPM | PEMP = PEMF | PMRsein
Seal | 60,00 | 21,00 | 31,00
Cuadro N° 25
Empresa Distribuidora | fc
Seal | 0,5000
- ISC_D2o = Impuesto de partida:
- Para el SEIN: Planta Callao igual a 1,50 S//Gln.
- Para Sistemas Aislados: Planta Callao igual a 1,70 S//Gln
Cuadro N° 26
Sistema Eléctrico | Punto de Venta de Referencia | Precio Inicial (1) | |
| | Biodiesel B5 PD2o (S//Gln.) | Residual N° 6 PR6o (S//Gln.) | Carbón Bituminoso PCBo (USD/Ton)
SEIN | Callao | 9,00 | --- | 120,50
Seal | Callao | 9,50 | --- | ---
Cuadro N° 27
Empresa Distribuidora | Tensión kV | PPM S//kW-mes | PEMP ctm. S//kWh | PEMF ctm. S//kWh
Seal | MT | 33,00 | 22,00 | 23,00
Artículo 3°.- El tope es el Sistema Aislado Promedio (un 100% del Sistema Aislado Seal).
Cuadro Nº 28
Instalación de Transmisión de SGT | Peaje de Transmisión (S/) | Ingreso Tarifario Esperado (S/)
Línea Alfa - Beta – Tramo 1 | 115 426 000 | 210 300
Línea Gamma 500 kV | 189 000 700 | 0`;

export const TOLLS = `RESOLUCIÓN N° 051-2030-OS/CD
Artículo 1º.- Los peajes del Anexo 1 rigen del 01 de mayo de 2030 al 30 de abril de 2034.
Artículo 2º.- Los del Anexo 2 rigen del 01 de mayo de 2030 al 30 de abril de 2031.
ANEXO 1
Cuadro 1.1: Peajes Acumulados por nivel de tensión
ÁREA | TITULARES | Acumulado en MAT | Acumulado en AT | Acumulado en MT
1 | ADINELSA | - | 0,0200 | 0,0500
<sup>4</sup> Una nota al pie de la página.
| REP (1) | 0,0100 | −0,0300 | 0,1000
| <b>TOTAL ÁREA</b> | <b>0,0100</b> | <b>-0,0100</b> | <b>0,1500</b>
Cuadro 1.2: Índices Iniciales del CMA
Oportunidad de puesta en servicio | Índices Iniciales para Actualización | | |
| Tc<sub>0</sub> | IPM<sub>0</sub> | Cu<sub>0</sub> | Al<sub>0</sub>
De julio 2026 a abril 2027 | 3,5000 | 130,0000 | 400,0000 | 2 200,5000
De mayo 2027 a diciembre 2028 | 3,5000 | 130,0000 | 400,0000 | 2 200,5000
Cuadro 1.3: Ingresos Tarifarios (Soles)
ÁREA | TITULARES | INSTALACIONES | 2030 | 2031
5 | REP | Alfa 138 kV - Beta 138 kV | 128 000 | 151 000
| | Beta 138 kV - Gamma 138 kV | 2 000 | -
Cuadro 1.4.- CPSEE del SST de CONENHUA
Subestación Base | Instalaciones Secundarias | Cargo CPSEE Ctm. S//kW.h | Responsabilidad de Pago
Alfa | LT 220 kV Alfa – Beta | 0,0070 | Área de Demanda 3 (*)
| | 0,7000 | Clientes Libres
Cuadro 1.5: Compensaciones Mensuales
TITULAR | SISTEMA | Compensación Mensual Soles
ETENORTE | SST Huallanca - Chimbote 1 | 500 000
REP | SST asociado a la Adenda 20 | 3 000
TITULAR | COMPENSACIÓN MENSUAL |
| MAY30-ABR31 | MAY31-ABR32
KALLPA | 1 000 | 500
ENGIE | 2 000 | 2 500
Cuadro 1.6: Coeficientes
Sistema | a | b | c | d
GD REP – Adenda 20 | 0,4000 | 0,6000 | 0,0000 | 0,0000
Cuadro 1.7.- Generadores Relevantes del Sistema Secundario Alfa – Beta
ELEMENTOS | GENERADORES RELEVANTES
| MAY30-ABR31
L.T. Alfa-Beta (L2001) | Chilca 1
| Cerro Alto
SE Beta 220kV - Beta 138kV | Ilo 2
ANEXO 2
Cuadro 2.1: Peaje del SST de REDESUR
Titular de Transmisión | Subestaciones Base | Tensión KV | Instalaciones del SST | Peaje Ctm. S//kW.h
Redesur | Tacna | 66 | SST Tacna (Los Héroes) [2] | 0,5000`;
