import type { HostChecks } from "../../../actions/self-test/check";
import { excelFacts } from "./facts";
import { LOOK_CHECKS } from "./look-checks";
import { OBSTACLE_CHECKS } from "./obstacle-checks";

export function excelChecks(): HostChecks {
  return { facts: excelFacts(), checks: [...LOOK_CHECKS, ...OBSTACLE_CHECKS] };
}
