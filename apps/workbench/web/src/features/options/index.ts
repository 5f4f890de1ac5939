import { SlidersHorizontal } from "lucide-preact";
import { registerView } from "../../shell";
import { project } from "../project/project";
import "./options.css";
import { OptionsView } from "./OptionsView";

registerView({
  id: "options",
  title: "Options",
  icon: SlidersHorizontal,
  order: 25,
  needs: "project",
  component: OptionsView,
  roomy: true,
  unsaved: () => Boolean(project.value?.modified),
});
