export { type BootedOffice, bootOffice } from "./boot-office";
export { HostError } from "./errors";
export { ExcelHost, type HostOptions } from "./excel-host";
export type { FunctionArgument } from "./functions/arguments";
export type { FunctionsMetadata } from "./functions/metadata";
export type { FunctionResult } from "./functions/results";
export type { SheetView, ShownValue } from "./sheet-view";
export type { Rows, SheetOptions } from "./workbook/fill-sheet";
