// What a PivotTable writes around its values, in the languages of Excel's larger editions.
import type { Cell } from "../cells";
import { cellKey } from "../names";

const ROW_LABELS =
  /^(row labels|zeilenbeschriftungen|étiquettes de lignes|etiquetas de fila|etichette di riga|rótulos de linha|rijlabels|radetiketter|etykiety wierszy|popisky řádků|satır etiketleri|названия строк|行标签|列標籤|行ラベル|행 레이블)$/;
const GRAND_TOTAL =
  /^(grand total|total result|gesamtergebnis|total général|total general|totale complessivo|total geral|eindtotaal|totalsumma|suma końcowa|celkový součet|genel toplam|общий итог|总计|總計|総計|총합계)$/;
const AGGREGATE =
  /^((sum|count|counta|distinct count|average|max|min) (of|-)|(summe|anzahl|mittelwert) von|(somme|moyenne|suma|promedio|cuenta|soma|contagem) de|(somma|conteggio) di|(som|aantal) van|(сумма|количество) по полю|合計 \/|个数 \/|求和项:|计数项:)/;
const SUBTOTAL = /(^|\s)(total|totale|totaal|ergebnis|итог|汇总|集計)(\s|$)/;

export const isRowLabels = (cell: Cell | undefined): boolean => ROW_LABELS.test(cellKey(cell));
export const isGrandTotal = (cell: Cell | undefined): boolean => GRAND_TOTAL.test(cellKey(cell));
/** Such as "Sum of Sales". */
export const isAggregate = (cell: Cell | undefined): boolean => AGGREGATE.test(cellKey(cell));

/** Such as "2024 Total". */
export const isSubtotal = (cell: Cell | undefined): boolean => SUBTOTAL.test(cellKey(cell));
