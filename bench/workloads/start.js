import { against, tsrpn } from "../inputs.js";
import { NODE, TSRPN, sideBySide, wallTime, withScreen } from "../measure.js";

export const WORKLOADS = [
  {
    work: "`tsrpn 2 3 +`",
    beside: "`node -e 0`",
    most: 1.35,
    share: true,
    measure: () => against(41, tsrpn("2", "3", "+"), NODE),
  },
  {
    work: "`tsrpn 30 sin`",
    beside: "`node -e 0`",
    most: 1.5,
    share: true,
    measure: () => against(21, tsrpn("30", "sin"), NODE),
  },
  {
    work: "`tsrpn 30 sin`",
    beside: "qalc",
    needs: "qalc",
    measure: () => against(11, tsrpn("30", "sin"), ["qalc", "-t", "sin(30)"]),
  },
  {
    work: "`tsrpn \"'x^2' 'x' deriv\"`",
    beside: "`node -e 0`",
    most: 4,
    measure: () => against(21, tsrpn("'x^2' 'x' deriv"), NODE),
  },
  {
    work: "start to first frame",
    beside: "`node -e 0`",
    most: 2,
    share: true,
    measure: () => sideBySide(21, () => withScreen(TSRPN, (_, firstFrame) => firstFrame), wallTime(NODE)),
  },
];
