import { setImmediate as nextTurn } from "node:timers/promises";
import { API_LEVEL, type ApiSet } from "./api/api-object";
import type { FunctionArgument } from "./functions/arguments";
import { type FunctionCall, FunctionCaller } from "./functions/function-caller";
import type { FunctionsMetadata } from "./functions/metadata";
import type { BridgeSettings, Transport } from "./protocol/bridge";
import { paneVisibilityEvent, workbookEvents } from "./protocol/events";
import { type BatchHook, RequestHandler, type RequestRecord } from "./protocol/request-handler";
import { installWebBridge } from "./protocol/web-bridge";
import { installWindowsBridge } from "./protocol/windows-bridge";
import { type BridgeMessage, type HostEvent, Status } from "./protocol/wire";
import { SheetView } from "./sheet-view";
import { splitAddresses } from "./workbook/address";
import { forEachCell } from "./workbook/area";
import type { Scalar } from "./workbook/cell";
import { type Rows, type SheetOptions, fillSheet } from "./workbook/fill-sheet";
import { Workbook } from "./workbook/workbook";

const REQUIREMENT_SETS = {
  SharedRuntime: "1.1",
  CustomFunctions: "1.8",
  CustomFunctionsRuntime: "1.3",
  DelayForCellEdit: "1.1",
};

export interface HostOptions {
  platform?: "desktop" | "web";
  /** A later ExcelApi set than the lowest that the add-in runs on. */
  apiLevel?: ApiSet;
  /** Where Excel on the web claims to be. Nothing is fetched from there. */
  origin?: string;
  /** The most bytes in a request or a response. Only the web has such a limit. */
  payloadLimit?: number;
  /** The add-in's parsed functions.json. */
  functions?: FunctionsMetadata;
}

/** How a page, in JSDOM or in a browser, is joined to the host. */
export interface Connection {
  transport: Transport;
  settings: BridgeSettings;
  send: (message: BridgeMessage) => Promise<unknown[]>;
}

/**
 * A strict stand-in for Excel behind the real office.js. It follows Microsoft's documentation
 * and users' reports, and has never been compared with Excel itself.
 */
export class ExcelHost {
  readonly platform: "desktop" | "web";
  /** One entry for each batch from the add-in. */
  readonly requests: RequestRecord[] = [];
  /** The add-in's mistakes, whether or not it caught the errors. Tests expect none. */
  readonly violations: string[] = [];
  /** Runs before each batch. It may wait, or throw a `HostError` to fail the batch. */
  beforeBatch?: BatchHook;
  /** The same once the batch has been carried out, as when only its answer is lost. */
  afterBatch?: BatchHook;

  private readonly origin: string;
  private readonly workbook = new Workbook();
  private readonly functions: FunctionCaller;
  private readonly handler: RequestHandler;
  private deliver: (events: HostEvent[]) => Promise<void> = async () => {};

  constructor({
    platform = "desktop",
    origin = "https://excel.officeapps.live.com",
    payloadLimit = 5_000_000,
    functions,
    apiLevel,
  }: HostOptions = {}) {
    const { workbook, violations } = this;
    const allowErrors = functions?.allowErrorForDataTypeAny ?? false;
    workbook.apiLevel = apiLevel;
    this.platform = platform;
    this.origin = origin;
    this.functions = new FunctionCaller(
      functions?.functions ?? [],
      { workbook, platform, allowErrors },
      { violations, deliver: (events) => this.deliver(events) },
    );
    const limit = platform === "web" ? payloadLimit : Infinity;
    this.handler = new RequestHandler(this, workbook, limit, this.functions.service);
  }

  /** Adds a sheet, or fills an empty one, with values that are stored without parsing. */
  addSheet(name: string, rows: Rows = [], options: SheetOptions = {}): void {
    const sheet = this.workbook.findSheet(name) ?? this.workbook.addSheet(name);
    if (sheet.cells.filledArea()) throw new Error(`The sheet "${name}" already holds values.`);
    fillSheet(sheet, rows, options);
  }

  sheet(name: string): SheetView {
    return new SheetView(this.workbook.sheet(name));
  }

  sheetNames(): string[] {
    return this.workbook.sheets.map(({ name }) => name);
  }

  /** What the add-in has stored in the workbook. A test may change it, as a co-author would. */
  get settings(): Map<string, string> {
    return this.workbook.settings;
  }

  get activeSheetName(): string {
    return this.workbook.activeSheet.name;
  }

  /** Selects "Sheet1!A1:C9", "Sheet1!A:C" or "Sheet1!A1:A9,C1:C9" as the user would. */
  async select(addresses: string): Promise<void> {
    const list = splitAddresses(addresses);
    const { sheet } = this.workbook.range(list[0]);
    const ranges = list.map((address) => this.workbook.range(address, sheet));
    if (ranges.some((range) => range.sheet !== sheet))
      throw new Error("A selection is on one sheet.");
    this.workbook.select(
      sheet,
      ranges.map(({ area }) => area),
    );
    await this.announceEvents();
  }

  /** Closes or opens the task pane. Its page lives on, as the shared runtime. */
  async setPane(visibility: "Hidden" | "Visible"): Promise<void> {
    await this.deliver([paneVisibilityEvent(visibility)]);
  }

  /** Leaves no cells selected until the next `select`. */
  selectChart(): void {
    this.workbook.chartSelected = true;
  }

  /** Types a value into every cell of the address as the user would. */
  async edit(address: string, value: Scalar): Promise<void> {
    const range = this.workbook.range(address);
    forEachCell(range.area, (row, column) => range.sheet.enter(row, column, value));
    this.workbook.afterEdit(range);
    await this.announceEvents();
  }

  /** Switches on the sheet's own filter, unless it has a table, and hides these rows, from 1. */
  filter(name: string, hiddenRows: readonly number[]): void {
    const sheet = this.workbook.sheet(name);
    sheet.hasAutoFilter = sheet.tables.length === 0;
    for (const row of hiddenRows) sheet.hiddenRows.add(row - 1);
  }

  protectSheet(name: string): void {
    this.workbook.sheet(name).isProtected = true;
  }

  callFunction(name: string, args: FunctionArgument[] = []): FunctionCall {
    return this.functions.call(name, args);
  }

  get editingCell(): boolean {
    return !this.handler.idle.isOpen;
  }

  set editingCell(editing: boolean) {
    this.handler.idle.isOpen = !editing;
  }

  get protectStructure(): boolean {
    return this.workbook.structureProtected;
  }

  set protectStructure(protect: boolean) {
    this.workbook.structureProtected = protect;
  }

  get readOnly(): boolean {
    return this.workbook.readOnly;
  }

  set readOnly(readOnly: boolean) {
    this.workbook.readOnly = readOnly;
  }

  set decimalSeparators(separators: Workbook["separators"]) {
    this.workbook.separators = separators;
  }

  /** For `bootOffice` and `attachHost`. Events go to the page that connected last. */
  connect(deliver: (events: HostEvent[]) => Promise<void>): Connection {
    this.deliver = deliver;
    const ExcelApi = this.workbook.apiLevel ?? API_LEVEL;
    return {
      transport: this.platform === "web" ? installWebBridge : installWindowsBridge,
      settings: {
        origin: this.origin,
        requirementSets: JSON.stringify({ ...REQUIREMENT_SETS, ExcelApi }),
      },
      send: (message) =>
        this.receive(message).catch((error) => this.reject(`the host failed: ${error}`)),
    };
  }

  private async receive(message: BridgeMessage): Promise<unknown[]> {
    switch (message.kind) {
      case "start":
        this.functions.ready.isOpen = false;
        return [Status.success];
      case "violation":
        return this.reject(message.message);
      case "batch": {
        const reply = await this.handler.handle(message.json, message.flags);
        // The add-in's own changes raise events too, once its sync has returned.
        if (this.workbook.pendingEvents.length > 0)
          void nextTurn().then(() => this.announceEvents());
        return reply;
      }
    }
  }

  private reject(violation: string): unknown[] {
    this.violations.push(violation);
    return [Status.internalError];
  }

  private async announceEvents(): Promise<void> {
    await this.deliver(workbookEvents(this.workbook.pendingEvents.splice(0)));
  }
}
