import { ON_SCREEN } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";

/** Name, word, summary and any keywords. The input layer has a handler for each name, and the compiler checks that it does. */
const COMMANDS = [
  ["command_undo", "undo", "Undo the last change"],
  ["command_redo", "redo", "Redo what was undone"],
  ["command_quit", "quit", "Quit; everything is saved", "exit"],
  ["command_help", "help", "Search the operations, units and constants"],
  ["command_applicable", "applicable", "List the operations that fit the values on top of the stack", "what applies"],
  [
    "command_solver",
    "solver",
    "Solve an equation for any of its variables, in a form",
    "solve form, time value of money",
  ],
  ["command_about", "about", "Show the version and licence"],
  ["command_refresh", "refresh", "Redraw the screen"],
  ["command_view", "view", "View level 1 in the editor, in full"],
  ["command_edit_input", "edit", "Write values in the editor and push them"],
  ["command_inspect", "inspect", "Inspect level 1 on the whole screen; a matrix is a grid whose cells can be edited"],
  ["command_copy", "copy", "Copy level 1 to the clipboard, in full"],
  ["command_yank", "yank", "Push what was last copied", "paste"],
  ["command_begin_browsing", "browse", "Browse the stack"],
  ["command_begin_abbrev", "abbrev", "Run an operation by its abbreviation"],
  ["command_begin_constant", "constant", "Push a physical constant"],
  ["command_begin_variable", "variable", "Push a variable"],
  ["command_begin_words", "words", "Type a line of words"],
  ["command_begin_algebra", "algebra", "Type a formula in algebraic notation"],
  ["command_cycle_help", "page", "Turn the panel to its next page"],
  ["command_trail", "trail", "Browse the trail of past calculations"],
  ["command_save_trail", "savetrail", "Save the trail to a file"],
  ["command_inverse", "inverse", "Make the next operation its inverse"],
  ["command_hyperbolic", "hyperbolic", "Make the next operation its hyperbolic form"],
  ["command_record", "record", "Start or stop recording keys as a macro"],
  ["command_replay", "replay", "Replay the recorded macro"],
  ["command_show_macro", "showmacro", "Show and copy the recorded macro as an orpierc line"],
  ["command_recover", "recover", "Push the stack that another tsrpn left in the data folder"],
] as const;

export type ScreenCommand = (typeof COMMANDS)[number][0];

export const SCREEN: Topic = {
  title: "On the screen only",
  operations: COMMANDS.map(([name, word, summary, keywords]) =>
    operation({ name, word, summary, keywords, examples: [], run: ON_SCREEN }),
  ),
};

/** What keys can do inside a context of their own. These can be bound, but have no word. */
export const CONTEXT_OPERATIONS = {
  edit_enter: "Push what is being typed",
  edit_backspace: "Take back the last character",
  edit_minus: "Change the sign of the number or its exponent",
  edit_scientific_notation_base: "Start the exponent, or an integer's base",
  edit_begin_integer: "Start an exact integer",
  edit_complex: "Start a complex number",
  edit_matrix: "Start a matrix, or its next row",
  edit_separator: "Go on to the next part or cell",
  edit_angle: "Go on to the angle of a complex number",
  edit_begin_units: "Start the units",
  edit_fraction: "Go on to the next part of a fraction",
  integer_cancel: "Abandon the integer",
  abbrev_enter: "Run the first match",
  abbrev_backspace: "Take back the last character",
  abbrev_exit: "Leave without running anything",
  variable_enter: "Push the variable",
  variable_backspace: "Take back the last character",
  variable_complete: "Complete the name; again for the next match",
  variable_cancel: "Leave without pushing anything",
  browse_end: "Leave the browser",
  browse_prev_line: "Select the level above",
  browse_next_line: "Select the level below",
  browse_page_up: "Move the selection up a page",
  browse_page_down: "Move the selection down a page",
  browse_top: "Select the oldest level",
  browse_bottom: "Select level 1",
  browse_scroll_left: "Scroll a long value to the left",
  browse_scroll_right: "Scroll a long value to the right",
  browse_rolldown: "Roll level 1 up to the selection, and the rest down",
  browse_rollup: "Roll the selection down to level 1, and the rest up",
  browse_swapup: "Move the selected value up",
  browse_swapdown: "Move the selected value down",
  browse_mark: "Set or clear the mark",
  browse_echo: "Push a copy of the selection or region",
  browse_drop: "Drop the selection or region",
  browse_dropn: "Drop the selection and the levels below it",
  browse_keep: "Keep only the selection or region",
  browse_keepn: "Keep only the selection and the levels below it",
  browse_copy: "Copy the selection or region to the clipboard",
  browse_sum: "Replace the region with its sum",
  browse_pack: "Pack the region into a column",
  browse_narrow: "Hide the levels above the selection, until widen",
  browse_view: "View the selection in the editor",
  browse_edit: "Edit the selection in the editor",
  browse_inspect: "Inspect the selection on the whole screen",
  browse_undo: "Undo the last change",
  browse_cycle_help: "Switch the panel between the browser's keys and the inspector",
} as const;

export type ContextOperation<Context extends string = string> = Extract<
  keyof typeof CONTEXT_OPERATIONS,
  `${Context}_${string}`
>;
