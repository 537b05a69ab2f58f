import type { ComponentProps } from "react";
import { FileStepper } from "../stepper/file-stepper.js";
import { show } from "../terminal/show.js";

export const showFileStepper = (props: ComponentProps<typeof FileStepper>): Promise<void> =>
  show(<FileStepper {...props} />);
