/** "sales.csv" gives "sales-clusters.xlsx", and its second copy "sales-clusters-2.xlsx". */
export function resultFileName(inputName: string, copy = 1): string {
  return `${inputName.replace(/\.[^./\\]*$/, "")}-clusters${copy > 1 ? `-${copy}` : ""}.xlsx`;
}
