import { FilePage } from "./file-page/file-page";
import { mount } from "./mount";

mount(<FilePage />);
