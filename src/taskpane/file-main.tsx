import { FilePage } from "./file-page/file-page";
import { mount } from "./mount";
import { setSigns, signsFor } from "./numbers/shown";

setSigns(signsFor(navigator.language));
mount(<FilePage />);
