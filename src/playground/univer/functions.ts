import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type ErrorType,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";
import { messageOf } from "../../base/refusal";
import { CellError, errorNamed, isRichNumber, type Range, type RichNumber } from "../../cells/value";
import { callFunction, NAMESPACE, type FunctionMetadata } from "../../functions/calling";
import { writingHost } from "../../workbook/writing";

const HOST = writingHost(1900);

/** One of our functions, as Univer's engine calls it. */
class Executor extends BaseFunction {
  constructor(private readonly metadata: FunctionMetadata) {
    super(`${NAMESPACE}.${metadata.name}`);
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...args: BaseValueObject[]): AsyncObject {
    return new AsyncObject(this.resultOf(args));
  }

  /** It never throws, because one uncaught throw stops the engine for good. */
  private async resultOf(args: readonly BaseValueObject[]): Promise<BaseValueObject> {
    try {
      const rows = await callFunction(this.metadata, args.map(rangeOf), HOST);
      const calculateValueList = rows.map((row) => row.map(valueObjectOf));
      const [rowCount, columnCount] = [rows.length, rows[0].length];
      if (rowCount * columnCount === 1) return calculateValueList[0][0];
      return ArrayValueObject.create({
        calculateValueList,
        rowCount,
        columnCount,
        unitId: "",
        sheetId: "",
        row: -1,
        column: -1,
      });
    } catch (error) {
      return valueObjectOf(error instanceof CellError ? error : new CellError("#VALUE!", messageOf(error)));
    }
  }
}

/** A reference arrives as an array even if it is one blank cell, so a bare null is an argument that was left out. */
function rangeOf(argument: BaseValueObject): Range | undefined {
  if (!(argument instanceof ArrayValueObject)) return argument.isNull() ? undefined : [[cellOf(argument)]];
  const rows = argument.getArrayValue();
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length: argument.getColumnCount() }, (_, column) => cellOf(rows[row]?.[column] ?? undefined)),
  );
}

function cellOf(value: BaseValueObject | undefined): unknown {
  if (!value || value.isNull()) return null;
  if (value.isError()) return errorNamed(String(value.getValue()));
  const numberFormat = value.isNumber() && value.getPattern();
  if (!numberFormat) return value.getValue();
  return { type: "Double", basicValue: Number(value.getValue()), numberFormat } satisfies RichNumber;
}

function valueObjectOf(cell: unknown): BaseValueObject {
  if (isRichNumber(cell)) return NumberValueObject.create(cell.basicValue, cell.numberFormat);
  if (cell instanceof CellError) {
    return new ErrorValueObject(cell.code as ErrorType, cell.message).withCustomData({ message: cell.message });
  }
  if (typeof cell === "number") return NumberValueObject.create(cell);
  return typeof cell === "boolean" ? BooleanValueObject.create(cell) : StringValueObject.create(cell as string);
}

function descriptionOf({ name, description, parameters }: FunctionMetadata): IFunctionInfo {
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  };
}

/** The facade's own way to register turns blanks into 0 and returned text into numbers. */
export function registerFunctions(injector: Injector, functions: readonly FunctionMetadata[]): void {
  injector.get(IFunctionService).registerExecutors(...functions.map((metadata) => new Executor(metadata)));
  injector.get(IDescriptionService).registerDescriptions(functions.map(descriptionOf));
}
