// Starts the page of a pyvis network from kconn.draw.
import { pyvisView } from "./pyvis_view.js";

const page = document.getElementById("picture");
await pyvisView(page, () => {}, { draggable: false }).draw(JSON.parse(document.getElementById("figure").textContent));
page.dataset.renderer = "pyvis";
