import { ApiObject, method } from "../api/api-object";
import { Violation } from "../errors";
import { Gate } from "../gate";
import { customFunctionEvent } from "../protocol/events";
import type { HostEvent } from "../protocol/wire";
import { areaAt } from "../workbook/area";
import { sameName } from "../workbook/names";
import { rangeAddress } from "../workbook/sheet";
import {
  type CallSite,
  type FunctionArgument,
  UnusableArgument,
  parameterAddress,
  parameterValue,
} from "./arguments";
import type { FunctionMetadata } from "./metadata";
import { type Answer, type FunctionResult, shownResult } from "./results";

export interface FunctionCall {
  /** Settles with whatever the function answers, even after `cancel`. */
  result: Promise<FunctionResult>;
  /** As when the formula is edited. Only a cancelable function is told. */
  cancel: () => Promise<void>;
}

interface Page {
  deliver: (events: HostEvent[]) => Promise<void>;
  violations: string[];
}

const Flag = { cancelable: 1, allowErrors: 4 };
/** The cap is known. What the cell then shows is not, so it is the error for a whole column. */
const MAX_PAYLOAD_BYTES = 5_000_000;

/** Calls custom functions as a formula in the active sheet's A1 would. */
export class FunctionCaller {
  /** Opens when office.js in the page is listening for calls. */
  readonly ready = new Gate(false);
  private readonly awaitingAnswer = new Map<number, (answer: Answer) => void>();
  private lastId = 0;

  readonly service = new ApiObject("CustomFunctions", {
    _SetOsfControlContainerReadyForCustomFunctions: method(
      "1.1",
      () => void (this.ready.isOpen = true),
    ),
    SetInvocationArrayResults: method("1.1", (answers) => {
      for (const answer of answers as Answer[]) {
        this.awaitingAnswer.get(answer[0])?.(answer);
        this.awaitingAnswer.delete(answer[0]);
      }
    }),
  });

  constructor(
    private readonly functions: FunctionMetadata[],
    private readonly site: CallSite,
    private readonly page: Page,
  ) {}

  call(name: string, args: FunctionArgument[]): FunctionCall {
    const metadata = this.functions.find((candidate) => sameName(candidate.name, name));
    if (!metadata) throw new Error(`functions.json declares no function named ${name}.`);
    checkFormula(metadata, args);
    try {
      return this.invoke(metadata, this.invocation(metadata, args));
    } catch (error) {
      if (!(error instanceof UnusableArgument)) throw error;
      return { result: Promise.resolve({ error: error.message }), cancel: async () => {} };
    }
  }

  private invocation({ id, parameters, options = {} }: FunctionMetadata, args: FunctionArgument[]) {
    const { site } = this;
    const parameterValues = parameters.map((parameter, index) =>
      parameterValue(args[index], parameter, site),
    );
    const bytes = Buffer.byteLength(JSON.stringify(parameterValues));
    if (site.platform === "web" && bytes > MAX_PAYLOAD_BYTES) throw new UnusableArgument("#CALC!");
    const formulaCell = { sheet: site.workbook.activeSheet, area: areaAt(0, 0) };
    return {
      functionName: id,
      parameterValues,
      flags: (options.cancelable ? Flag.cancelable : 0) | (site.allowErrors ? Flag.allowErrors : 0),
      address: options.requiresAddress ? rangeAddress(formulaCell) : undefined,
      parameterAddresses: options.requiresParameterAddresses
        ? parameters.map((_, index) => parameterAddress(args[index], site))
        : undefined,
    };
  }

  private invoke(metadata: FunctionMetadata, invocation: object): FunctionCall {
    const invocationId = ++this.lastId;
    const answered = new Promise<Answer>((resolve) =>
      this.awaitingAnswer.set(invocationId, resolve),
    );
    const sent = this.ready
      .whenOpen()
      .then(() =>
        this.page.deliver([customFunctionEvent("invoke", { invocationId, ...invocation })]),
      );
    return {
      result: sent.then(async () => this.show(await answered, metadata)),
      cancel: async () => {
        if (!metadata.options?.cancelable) return;
        await sent;
        await this.page.deliver([customFunctionEvent("cancel", { invocationId })]);
      },
    };
  }

  private show(answer: Answer, metadata: FunctionMetadata): FunctionResult {
    try {
      return shownResult(answer, metadata, this.site.platform);
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      this.page.violations.push(`${metadata.name}: ${error.message}`);
      return { error: error.code };
    }
  }
}

/** Excel refuses to enter such a formula at all. */
function checkFormula(metadata: FunctionMetadata, args: FunctionArgument[]): void {
  const { name, parameters, options, result } = metadata;
  if (args.length > parameters.length) {
    throw new Error(`Too many arguments: ${name} takes ${parameters.length}, got ${args.length}.`);
  }
  const missing = parameters.slice(args.length).find(({ optional }) => !optional);
  if (missing) throw new Error(`Too few arguments: ${name} needs ${missing.name}.`);
  if (options?.requiresParameterAddresses && result?.dimensionality !== "matrix") {
    throw new Error(`${name} asks for parameter addresses, so its result must be a matrix.`);
  }
  if (options?.stream || parameters.some(({ repeating }) => repeating)) {
    throw new Error(`${name} streams or repeats a parameter, which the host does not simulate.`);
  }
}
