import { DISPLAY } from "./display.ts";
import { LANGUAGES } from "./languages.ts";
import { MODES } from "./modes.ts";
import { SCREEN } from "./screen.ts";

export const SETTINGS_TOPICS = [MODES, DISPLAY, LANGUAGES, SCREEN];
