/** Every way a calculation can fail. Scripts see these codes in `--json`, so the list only ever grows. */
export type ErrorCode =
  | "syntax"
  | "unknown-word"
  | "unset-variable"
  | "too-few-arguments"
  | "type"
  | "domain"
  | "division-by-zero"
  | "units"
  | "shape"
  | "singular"
  | "no-convergence"
  | "unsupported"
  | "limit"
  | "file"
  | "stopped"
  | "internal";

/** A failure that the user can act on. Its message names the cause. */
export class CalcError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    /** Where the fault lies within the text being read, when that is known. */
    readonly offset?: number,
  ) {
    super(message);
  }
}

export function fail(code: ErrorCode, message: string, offset?: number): never {
  throw new CalcError(code, message, offset);
}

export function divisionByZero(): never {
  return fail("division-by-zero", "division by zero");
}

/** Turns anything thrown into an error that is fit to show. */
export function toCalcError(thrown: unknown): CalcError {
  if (thrown instanceof CalcError) return thrown;
  if (thrown instanceof RangeError) return new CalcError("limit", `too large for this machine (${thrown.message})`);
  return new CalcError("internal", `internal error: ${thrown instanceof Error ? thrown.message : String(thrown)}`);
}

/** The result of `work`, or undefined if it fails as a calculation may. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof CalcError) return undefined;
    throw thrown;
  }
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  EEXIST: "a file of that name exists",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large",
  EROFS: "the file system is read-only",
};

export function systemCode(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}

export const isAbsent = (thrown: unknown): boolean => ["ENOENT", "ENOTDIR"].includes(systemCode(thrown) ?? "");

/** Why a system call failed, in plain words. */
export function systemCause(thrown: unknown): string {
  return SYSTEM_CAUSES[systemCode(thrown) ?? ""] ?? (thrown instanceof Error ? thrown.message : String(thrown));
}
