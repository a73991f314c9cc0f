import { chalk } from "../../../shared/format/chalk";

export type Color = (text: string) => string;

export const EXPECTED_COLOR: Color = chalk.green;
export const RECEIVED_COLOR: Color = chalk.red;
export const INVERTED_COLOR: Color = chalk.inverse;
export const BOLD_WEIGHT: Color = chalk.bold;
export const DIM_COLOR: Color = chalk.dim;
