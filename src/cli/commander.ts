/** A bundle of its own, which loads in a third of the time that the package does. */
export { Command, CommanderError, InvalidArgumentError, Option } from "commander";
