export interface FileSettings {
  /** In milliseconds. */
  timeout?: number;
  retries: number;
  logErrorsBeforeRetry: boolean;
  /** In milliseconds. */
  waitBeforeRetry?: number;
}

/** What `jest.setTimeout` and `jest.retryTimes` have asked for in the file that is running. */
export const fileSettings: FileSettings = { retries: 0, logErrorsBeforeRetry: false };
